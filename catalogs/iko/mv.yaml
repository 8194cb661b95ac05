# IKO MV series. Figures from IKO's catalog CAT-1578E, pages II-59 and II-60 and the general sections.
# Model-transcribed.
format: 1
vendor: IKO
series: MV
edition: "IKO CAT-1578E, 2019"
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: "N", moment: N*m, torque: N*m, tolerance: um}
note: >-
  The rails' names are ours. Longer rails than the standard maximum are made on request. Running parallelism
  is printed only as a chart.
load_rule: {smaller_share: 0.6, static_smaller_share: 1, reverse_ratio: [1/1.23, 1/1.88],
  lateral_ratio: [1/1.35, 1/2.08], moments_count_in_full: true}
friction_coefficient: 0.006
max_temperature_c: 80
load_factors:
  - {least: 1, most: 1.2, text: smooth running without shocks}
  - {least: 1.2, most: 1.5, text: normal running}
  - {least: 1.5, most: 3, text: with shocks}
bolt_torques:
  M5: {steel: 8}
  M6: {steel: 13.6}
options:
  preload:
    label: Preload
    default: standard
    choices:
      TC: {text: clearance of about 10 µm, preload: 0, has_play: true, advice: "very light motion, or to take
        up small mounting errors"}
      standard: {code: "", text: no preload to speak of, preload: 0, advice: "light, precise motion"}
      T1: {text: light preload, preload_of_c0: 0.02, advice: an even load with next to no vibration}
  accuracy:
    label: Accuracy
    default: ordinary
    choices:
      ordinary: {code: "", text: ordinary}
      H: {text: high}
      P: {text: precision}
      SP: {text: super precision}
  seal:
    label: Seals
    default: standard
    choices:
      standard: {code: "", text: standard seals}
      V: {text: "double end seals, at the outer ends of the outer blocks", lengthens_block: true}
      VV: {text: "double end seals on each of several blocks", lengthens_block: true}
      Z: {text: "scrapers, at the outer ends of the outer blocks", lengthens_block: true}
      ZZ: {text: scrapers on each of several blocks, lengthens_block: true}
  block_under_seal:
    label: Under seals
    default: none
    choices:
      none: {code: "", text: as standard}
      U: {text: "under seals, which take up some of the clearance"}
  cap:
    label: Hole caps
    default: none
    choices:
      none: {code: "", text: no caps}
      F: {text: with caps}
  rail_reference:
    label: Reference side
    default: standard
    choices:
      standard: {code: "", text: standard}
      D: {text: on the opposite side of the rail}
restrictions:
  - {when: {accuracy: [ordinary]}, allow: {preload: [TC, standard]}}
  - {when: {preload: [TC]}, allow: {accuracy: [ordinary]}}
  - {when: {sold_as: [block, rail]}, allow: {accuracy: []}}
order_codes:
  set: "{stem}C{blocks}R{length}{preload}{accuracy}[/{jointed+marked_end+marked_rails+rail_reference+cap+block_under_seal+seal}]"
order_marks: {jointed: A, marked_end: E, marked_rails: W}
by_size:
  - {rail: {tolerances: {ordinary: {height: 80, side_offset: 100, height_variation: 25,
     side_offset_variation: 30}, H: {height: 40, side_offset: 50, height_variation: 15,
     side_offset_variation: 20}, P: {height: 20, side_offset: 25, height_variation: 7,
     side_offset_variation: 10}, SP: {height: 10, side_offset: 15, height_variation: 5,
     side_offset_variation: 7}}}}
  - {sizes: [20], block: {nipple_part: A-M3}}
  - {sizes: [25], block: {nipple_part: B-M4}}
  - {sizes: [30], block: {nipple_part: B-M6}}
rails:
  - {model: MV20R, size: 20, width: 20, height: 12, pitch: 60, end_distance: 20, min_end_distance: 8,
     max_end_distance: 38, hole_diameter: 6, counterbore_diameter: 9.5, counterbore_depth: 8.5, bolt: M5x14,
     mass_per_metre: 1.66, max_length: 2200, block_shoulder_height: 5, block_corner_radius: 0.2,
     rail_shoulder_height: 3, rail_corner_radius: 0.5}
  - {model: MV25R, size: 25, width: 23, height: 15, pitch: 60, end_distance: 20, min_end_distance: 9,
     max_end_distance: 39, hole_diameter: 7, counterbore_diameter: 11, counterbore_depth: 9, bolt: M6x20,
     mass_per_metre: 2.37, max_length: 2980, block_shoulder_height: 5, block_corner_radius: 0.5,
     rail_shoulder_height: 3, rail_corner_radius: 0.5}
  - {model: MV30R, size: 30, width: 28, height: 17, pitch: 80, end_distance: 20, min_end_distance: 9,
     max_end_distance: 49, hole_diameter: 7, counterbore_diameter: 11, counterbore_depth: 9, bolt: M6x20,
     mass_per_metre: 3.33, max_length: 3000, block_shoulder_height: 5, block_corner_radius: 0.5,
     rail_shoulder_height: 3, rail_corner_radius: 0.5}
blocks:
  - {model: MV20, rail: MV20R, form: square, height: 20, width: 42, length: 73, body_length: 51.2,
     clearance: 5, side_offset: 11, hole_spacing_across: 32, hole_spacing_along: 32, thread: M5,
     thread_depth: 6, dynamic_rating: 19600, static_rating: 25600, roll_moment: 138, pitch_moment: 115,
     yaw_moment: 102, pitch_moment_pair: 624, yaw_moment_pair: 555, mass: 0.18, seal_lengths: {V: 81, VV: 81,
     Z: 82, ZZ: 82}, code_fields: {stem: MV20}}
  - {model: MV25, rail: MV25R, form: square, height: 25, width: 48, length: 94, body_length: 69.1,
     clearance: 5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 9, dynamic_rating: 31900, static_rating: 42500, roll_moment: 264, pitch_moment: 260,
     yaw_moment: 230, pitch_moment_pair: 1320, yaw_moment_pair: 1170, mass: 0.36, seal_lengths: {V: 101,
     VV: 101, Z: 103, ZZ: 103}, code_fields: {stem: MV25}}
  - {model: MV30, rail: MV30R, form: square, height: 30, width: 60, length: 116, body_length: 86.6,
     clearance: 6, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 11, dynamic_rating: 46300, static_rating: 61800, roll_moment: 468, pitch_moment: 467,
     yaw_moment: 414, pitch_moment_pair: 2350, yaw_moment_pair: 2090, mass: 0.72, seal_lengths: {V: 125,
     VV: 125, Z: 127, ZZ: 127}, code_fields: {stem: MV30}}
