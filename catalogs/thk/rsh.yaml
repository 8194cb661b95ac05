# THK RSH series. Figures from an older THK general catalog, pages B-128 to B-129 and the general sections.
# Model-transcribed.
format: 1
vendor: THK
series: RSH
edition: "THK general catalog, older than 511RU"
rolling_element: ball
rating_basis_km: 50
profile: miniature
units: {force: kN, moment: N*m, tolerance: um}
note: >-
  THK publishes no preload forces. The rails' names are ours and are no part of an order code. Seal friction
  is the printed maximum. Friction and the advice on preload come from an older general catalog.
load_rule: {smaller_share: 1}
friction_coefficient: 0.003
options:
  preload:
    label: Radial clearance
    default: normal
    choices:
      normal: {code: "", text: normal clearance, preload: 0, advice: "two rails, a steady load direction and
        few shocks: packing and welding machines, X and Y axes of general machines"}
      C1: {text: light preload, advice: "one rail, overhung loads, or light loads with high accuracy: robots,
        fast feeders, drilling machines, vertical axes"}
  accuracy:
    label: Accuracy
    default: normal
    choices:
      normal: {code: "", text: normal}
      H: {text: high}
      P: {text: precision}
  seal:
    label: Seals
    default: UU
    choices:
      none: {code: "", text: no seals}
      UU: {text: end seals}
  rail_material:
    label: Rail material
    default: stainless
    choices:
      stainless: {code: M, text: stainless steel}
order_codes:
  set: "{blocks}{model}{seal}{preload}+{length}L{accuracy}{jointed}{rail_material}[-{rails}]"
order_marks: {jointed: T}
unmarked_ends: standard
by_size:
  - {rail: {running_parallelism: {normal: {40: 8, 70: 10, 100: 11, 130: 12, 160: 13, 190: 14, 220: 15,
     250: 16, 310: 17, 370: 18, 400: 19, 460: 20, 520: 21, 640: 22, 820: 23, 970: 24, 1150: 25, 1330: 26,
     1510: 27, 2000: 28}, H: {100: 4, 130: 5, 160: 6, 220: 7, 280: 8, 340: 9, 400: 10, 430: 11, 550: 12,
     700: 13, 850: 14, 970: 15, 1150: 16, 1330: 17, 1510: 18, 2000: 19}, P: {70: 1, 190: 2, 400: 3, 670: 4,
     1030: 5, 1420: 6, 1830: 7, 2000: 8}}}}
  - {sizes: [7, 9, 12], rail: {tolerances: {normal: {height: 40, side_offset: 40, height_variation: 30,
     side_offset_variation: 30}, H: {height: 20, side_offset: 25, height_variation: 15,
     side_offset_variation: 20}, P: {height: 10, side_offset: 15, height_variation: 7,
     side_offset_variation: 10}}}}
rails:
  - {model: RSH7, size: 7, width: 7, height: 4.7, pitch: 15, end_distance: 5, hole_diameter: 2.4,
     counterbore_diameter: 4.2, counterbore_depth: 2.3, mass_per_metre: 0.23, max_length: 300,
     rail_corner_radius: 0.1, block_corner_radius: 0.5, rail_shoulder_height: 1.2, block_shoulder_height: 3,
     parallelism_tolerance: {normal: 3}, level_tolerance: {normal: 25}, level_tolerance_span: 200,
     radial_clearance: {normal: [-2, 2], C1: [-3, 0]}}
  - {model: RSH9, size: 9, width: 9, height: 5.5, pitch: 20, end_distance: 7.5, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 3.3, mass_per_metre: 0.32, max_length: 1000,
     rail_corner_radius: 0.3, block_corner_radius: 0.5, rail_shoulder_height: 1.9, block_shoulder_height: 3,
     parallelism_tolerance: {normal: 4, C1: 3}, level_tolerance: {normal: 35, C1: 6},
     level_tolerance_span: 200, radial_clearance: {normal: [-2, 2], C1: [-4, 0]}}
  - {model: RSH12, size: 12, width: 12, height: 7.5, pitch: 25, end_distance: 10, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4.5, mass_per_metre: 0.58, max_length: 1340,
     rail_corner_radius: 0.3, block_corner_radius: 0.3, rail_shoulder_height: 1.4, block_shoulder_height: 4,
     parallelism_tolerance: {normal: 9, C1: 5}, level_tolerance: {normal: 50, C1: 12},
     level_tolerance_span: 200, radial_clearance: {normal: [-3, 3], C1: [-6, 0]}}
blocks:
  - {model: RSH7M, rail: RSH7, form: square, height: 8, width: 17, length: 23.4, body_length: 13.4,
     clearance: 1.5, side_offset: 5, hole_spacing_across: 12, hole_spacing_along: 8, thread: M2,
     thread_depth: 2.5, dynamic_rating: 0.88, static_rating: 1.37, roll_moment: 5, pitch_moment: 2.93,
     yaw_moment: 2.93, pitch_moment_pair: 20.8, yaw_moment_pair: 20.8, mass: 0.01, seal_lengths: {none: 20.4}}
  - {model: RSH9KM, rail: RSH9, form: square, height: 10, width: 20, length: 30.8, body_length: 19.8,
     clearance: 2.2, side_offset: 5.5, hole_spacing_across: 15, hole_spacing_along: 10, thread: M3,
     thread_depth: 3, dynamic_rating: 1.47, static_rating: 2.25, roll_moment: 10.4, pitch_moment: 7.34,
     yaw_moment: 7.34, pitch_moment_pair: 43.3, yaw_moment_pair: 43.3, mass: 0.018,
     seal_lengths: {none: 27.8}}
  - {model: RSH12VM, rail: RSH12, form: square, height: 13, width: 27, length: 35, body_length: 20.6,
     clearance: 3, side_offset: 7.5, hole_spacing_across: 20, hole_spacing_along: 15, thread: M3,
     thread_depth: 3.5, dynamic_rating: 2.65, static_rating: 4.02, roll_moment: 19.2, pitch_moment: 11.4,
     yaw_moment: 10.1, pitch_moment_pair: 74.9, yaw_moment_pair: 67.7, mass: 0.037,
     load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71], reverse_lateral_weight: 0.99,
     radial_lateral_weight: 0.83}, seal_lengths: {none: 31}}
