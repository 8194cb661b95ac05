# IKO MLV series. Figures from IKO's catalog CAT-1578E, pages II-47 and II-48 and the general sections.
# Model-transcribed.
format: 1
vendor: IKO
series: MLV
edition: "IKO CAT-1578E, 2019"
rolling_element: ball
rating_basis_km: 50
profile: miniature
units: {force: "N", moment: N*m, torque: N*m, tolerance: um, mass: "g"}
note: >-
  The rails' names are ours. Longer rails than the standard maximum are made on request. Running parallelism
  is printed only as a chart.
load_rule: {smaller_share: 0.6, static_smaller_share: 1, lateral_ratio: [1/1.19, 1/1.19]}
friction_coefficient: 0.006
max_temperature_c: 80
load_factors:
  - {least: 1, most: 1.2, text: smooth running without shocks}
  - {least: 1.2, most: 1.5, text: normal running}
  - {least: 1.5, most: 3, text: with shocks}
bolt_torques:
  M2: {steel: 0.31}
  M3: {steel: 1.1}
options:
  preload:
    label: Preload
    default: standard
    choices:
      standard: {code: "", text: no preload to speak of, preload: 0, advice: "light, precise motion"}
  accuracy:
    label: Accuracy
    default: H
    choices:
      H: {text: high}
  seal:
    label: Seals
    default: standard
    choices:
      standard: {code: "", text: scrapers only}
      US: {text: end seals}
  rail_reference:
    label: Reference side
    default: standard
    choices:
      standard: {code: "", text: standard}
      D: {text: on the opposite side of the rail}
restrictions:
  - {when: {sold_as: [block, rail]}, allow: {accuracy: []}}
order_codes:
  set: "{stem}C{blocks}R{length}{preload}{accuracy}[/{marked_end+marked_rails+rail_reference+seal}]"
order_marks: {marked_end: E, marked_rails: W}
by_size:
  - {rail: {tolerances: {H: {height: 20, side_offset: 25, height_variation: 15, side_offset_variation: 20}}}}
rails:
  - {model: MLV7R, size: 7, width: 7, height: 5, pitch: 15, end_distance: 7.5, min_end_distance: 4.5,
     max_end_distance: 12, hole_diameter: 2.4, counterbore_diameter: 4.2, counterbore_depth: 2.3, bolt: M2x6,
     mass_per_metre: 0.22, max_length: 300, block_shoulder_height: 2.5, block_corner_radius: 0.2,
     rail_shoulder_height: 1.2, rail_corner_radius: 0.2}
  - {model: MLV9R, size: 9, width: 9, height: 6, pitch: 20, end_distance: 10, min_end_distance: 4.5,
     max_end_distance: 14.5, hole_diameter: 3.5, counterbore_diameter: 6, counterbore_depth: 3.5, bolt: M3x8,
     mass_per_metre: 0.35, max_length: 860, block_shoulder_height: 3, block_corner_radius: 0.2,
     rail_shoulder_height: 1.5, rail_corner_radius: 0.2}
  - {model: MLV12R, size: 12, width: 12, height: 8, pitch: 25, end_distance: 12.5, min_end_distance: 5,
     max_end_distance: 17.5, hole_diameter: 3.5, counterbore_diameter: 6.5, counterbore_depth: 4.5,
     bolt: M3x8, mass_per_metre: 0.65, max_length: 1000, block_shoulder_height: 4, block_corner_radius: 0.2,
     rail_shoulder_height: 2.5, rail_corner_radius: 0.2}
blocks:
  - {model: MLV7, rail: MLV7R, form: square, height: 8, width: 17, length: 23.5, body_length: 14.3,
     clearance: 1.5, side_offset: 5, hole_spacing_across: 12, hole_spacing_along: 8, thread: M2,
     thread_depth: 2, dynamic_rating: 1330, static_rating: 1890, roll_moment: 6.9, pitch_moment: 4.7,
     yaw_moment: 3.9, pitch_moment_pair: 28.2, yaw_moment_pair: 23.6, mass: 8.4, code_fields: {stem: MLV7}}
  - {model: MLV9, rail: MLV9R, form: square, height: 10, width: 20, length: 30, body_length: 20.8,
     clearance: 2, side_offset: 5.5, hole_spacing_across: 15, hole_spacing_along: 10, thread: M3,
     thread_depth: 3, dynamic_rating: 1810, static_rating: 2760, roll_moment: 12.8, pitch_moment: 9.1,
     yaw_moment: 7.6, pitch_moment_pair: 51.1, yaw_moment_pair: 42.9, mass: 17, code_fields: {stem: MLV9}}
  - {model: MLV12, rail: MLV12R, form: square, height: 13, width: 27, length: 34, body_length: 21.6,
     clearance: 3, side_offset: 7.5, hole_spacing_across: 20, hole_spacing_along: 15, thread: M3,
     thread_depth: 3.5, dynamic_rating: 3330, static_rating: 4290, roll_moment: 26.6, pitch_moment: 15.4,
     yaw_moment: 12.9, pitch_moment_pair: 93.1, yaw_moment_pair: 78.2, mass: 31, code_fields: {stem: MLV12}}
