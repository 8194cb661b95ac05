# THK RSR series. Figures from an older THK general catalog, pages B-114 to B-119 and the general sections.
# Model-transcribed.
format: 1
vendor: THK
series: RSR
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
ours:
  nipple_length: "Our reading of column E, made without the drawing."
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
      steel: {code: "", text: standard steel}
      stainless: {code: M, text: stainless steel}
restrictions:
  - {when: {size: [5]}, allow: {accuracy: [normal, P]}}
  - {when: {model: [RSR5M, RSR7M, RSR7N, RSR9KM, RSR9N, RSR12VM, RSR12N, RSR15VM, RSR15N, RSR20VM, RSR20N,
     RSR9WVM, RSR12WVM, RSR15WVM]}, allow: {rail_material: [stainless]}}
  - {when: {model: [RSR9WV, RSR12WV, RSR14WV, RSR15WV]}, allow: {rail_material: [steel]}}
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
  - {sizes: [5], rail: {tolerances: {normal: {height: 30, side_offset: 30, height_variation: 15,
     side_offset_variation: 15}, P: {height: 15, side_offset: 15, height_variation: 5,
     side_offset_variation: 5}}, running_parallelism: {normal: {25: 2.5, 50: 3.5, 100: 5.5, 150: 7, 200: 8.4},
     P: {25: 1.5, 50: 2, 100: 3, 150: 4, 200: 5}}}}
  - {sizes: [7, 9, 12, 14, 15, 20], rail: {tolerances: {normal: {height: 40, side_offset: 40,
     height_variation: 30, side_offset_variation: 30}, H: {height: 20, side_offset: 25, height_variation: 15,
     side_offset_variation: 20}, P: {height: 10, side_offset: 15, height_variation: 7,
     side_offset_variation: 10}}}}
rails:
  - {model: RSR5, size: 5, width: 5, height: 4, pitch: 15, end_distance: 5, hole_diameter: 2.4,
     counterbore_diameter: 3.5, counterbore_depth: 1, mass_per_metre: 0.14, max_length: 200,
     rail_corner_radius: 0.1, block_corner_radius: 0.3, rail_shoulder_height: 1.2, block_shoulder_height: 2,
     parallelism_tolerance: {normal: 2}, level_tolerance: {normal: 20}, level_tolerance_span: 200,
     radial_clearance: {normal: [0, 1.5], C1: [-1, 0]}}
  - {model: RSR7, size: 7, width: 7, height: 4.7, pitch: 15, end_distance: 5, hole_diameter: 2.4,
     counterbore_diameter: 4.2, counterbore_depth: 2.3, mass_per_metre: 0.23, max_length: 300,
     rail_corner_radius: 0.1, block_corner_radius: 0.5, rail_shoulder_height: 1.2, block_shoulder_height: 3,
     parallelism_tolerance: {normal: 3}, level_tolerance: {normal: 25}, level_tolerance_span: 200,
     radial_clearance: {normal: [-2, 2], C1: [-3, 0]}}
  - {model: RSR9, size: 9, width: 9, height: 5.5, pitch: 20, end_distance: 7.5, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 3.3, mass_per_metre: 0.32, max_length: 1000,
     rail_corner_radius: 0.3, block_corner_radius: 0.5, rail_shoulder_height: 1.9, block_shoulder_height: 3,
     parallelism_tolerance: {normal: 4, C1: 3}, level_tolerance: {normal: 35, C1: 6},
     level_tolerance_span: 200, radial_clearance: {normal: [-2, 2], C1: [-4, 0]}}
  - {model: RSR12, size: 12, width: 12, height: 7.5, pitch: 25, end_distance: 10, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4.5, mass_per_metre: 0.58, max_length: 1340,
     rail_corner_radius: 0.3, block_corner_radius: 0.3, rail_shoulder_height: 1.4, block_shoulder_height: 4,
     parallelism_tolerance: {normal: 9, C1: 5}, level_tolerance: {normal: 50, C1: 12},
     level_tolerance_span: 200, radial_clearance: {normal: [-3, 3], C1: [-6, 0]}}
  - {model: RSR15, size: 15, width: 15, height: 9.5, pitch: 40, end_distance: 15, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4.5, mass_per_metre: 0.925, max_length: 1430,
     rail_corner_radius: 0.3, block_corner_radius: 0.3, rail_shoulder_height: 2.3, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 10, C1: 6}, level_tolerance: {normal: 60, C1: 20},
     level_tolerance_span: 200, radial_clearance: {normal: [-5, 5], C1: [-10, 0]}}
  - {model: RSR20, size: 20, width: 20, height: 15, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 1.95, max_length: 1800,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 5.5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 13, C1: 8}, level_tolerance: {normal: 70, C1: 30},
     level_tolerance_span: 200, radial_clearance: {normal: [-7, 7], C1: [-14, 0]}}
  - {model: RSR9W, size: 9, width: 18, height: 7.5, pitch: 30, end_distance: 10, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4.5, mass_per_metre: 1.08, max_length: 1000,
     rail_corner_radius: 0.1, block_corner_radius: 0.1, rail_shoulder_height: 3.9, block_shoulder_height: 3,
     parallelism_tolerance: {normal: 4, C1: 3}, level_tolerance: {normal: 35, C1: 6},
     level_tolerance_span: 200, radial_clearance: {normal: [-2, 2], C1: [-4, 0]}}
  - {model: RSR12W, size: 12, width: 24, height: 8.5, pitch: 40, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 8, counterbore_depth: 4.5, mass_per_metre: 1.5, max_length: 1430,
     rail_corner_radius: 0.3, block_corner_radius: 0.3, rail_shoulder_height: 3.7, block_shoulder_height: 4,
     parallelism_tolerance: {normal: 9, C1: 5}, level_tolerance: {normal: 50, C1: 12},
     level_tolerance_span: 200, radial_clearance: {normal: [-3, 3], C1: [-6, 0]}}
  - {model: RSR14W, size: 14, width: 30, height: 9, pitch: 40, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 2, max_length: 1800,
     rail_corner_radius: 0.3, block_corner_radius: 0.3, rail_shoulder_height: 3.2, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 10, C1: 6}, level_tolerance: {normal: 60, C1: 20},
     level_tolerance_span: 200, radial_clearance: {normal: [-5, 5], C1: [-10, 0]}}
  - {model: RSR15W, size: 15, width: 42, height: 9.5, pitch: 40, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 8, counterbore_depth: 4.5, hole_row_spacing: 23, mass_per_metre: 3,
     max_length: 1800, rail_corner_radius: 0.3, block_corner_radius: 0.3, rail_shoulder_height: 3.7,
     block_shoulder_height: 5, parallelism_tolerance: {normal: 10, C1: 6}, level_tolerance: {normal: 60,
     C1: 20}, level_tolerance_span: 200, radial_clearance: {normal: [-5, 5], C1: [-10, 0]}}
blocks:
  - {model: RSR5M, rail: RSR5, form: square, height: 6, width: 12, length: 16.9, body_length: 8.8,
     clearance: 1.5, side_offset: 3.5, hole_spacing_across: 8, thread: M2, thread_depth: 1.5,
     dynamic_rating: 0.32, static_rating: 0.59, roll_moment: 1.53, pitch_moment: 0.884, yaw_moment: 0.884,
     pitch_moment_pair: 6.51, yaw_moment_pair: 6.51, mass: 0.003, seal_lengths: {none: 15.5}}
  - {model: RSR7M, rail: RSR7, form: square, height: 8, width: 17, length: 23.4, body_length: 13.4,
     clearance: 1.5, side_offset: 5, hole_spacing_across: 12, hole_spacing_along: 8, thread: M2,
     thread_depth: 2.5, dynamic_rating: 0.88, static_rating: 1.37, roll_moment: 5, pitch_moment: 2.93,
     yaw_moment: 2.93, pitch_moment_pair: 20.8, yaw_moment_pair: 20.8, mass: 0.013, seal_lengths: {none: 22}}
  - {model: RSR7N, rail: RSR7, form: square, height: 8, width: 17, length: 33, body_length: 23,
     clearance: 1.5, side_offset: 5, hole_spacing_across: 12, hole_spacing_along: 13, thread: M2,
     thread_depth: 2.5, dynamic_rating: 1.59, static_rating: 2.5, roll_moment: 9.12, pitch_moment: 8.68,
     yaw_moment: 8.68, pitch_moment_pair: 49.9, yaw_moment_pair: 49.9, mass: 0.018,
     seal_lengths: {none: 31.6}}
  - {model: RSR9KM, rail: RSR9, form: square, height: 10, width: 20, length: 30.8, body_length: 19.8,
     clearance: 2.2, side_offset: 5.5, hole_spacing_across: 15, hole_spacing_along: 10, thread: M3,
     thread_depth: 3, dynamic_rating: 1.47, static_rating: 2.25, roll_moment: 10.4, pitch_moment: 7.34,
     yaw_moment: 7.34, pitch_moment_pair: 43.3, yaw_moment_pair: 43.3, mass: 0.018,
     seal_lengths: {none: 27.8}}
  - {model: RSR9N, rail: RSR9, form: square, height: 10, width: 20, length: 41, body_length: 29.8,
     clearance: 2.2, side_offset: 5.5, hole_spacing_across: 15, hole_spacing_along: 16, thread: M3,
     thread_depth: 3, dynamic_rating: 2.6, static_rating: 3.96, roll_moment: 18.4, pitch_moment: 18.4,
     yaw_moment: 18.4, pitch_moment_pair: 97, yaw_moment_pair: 97, mass: 0.027, seal_lengths: {none: 37.8}}
  - {model: RSR12VM, rail: RSR12, form: square, height: 13, width: 27, length: 35, body_length: 20.6,
     clearance: 3, side_offset: 7.5, hole_spacing_across: 20, hole_spacing_along: 15, thread: M3,
     thread_depth: 3.5, dynamic_rating: 2.65, static_rating: 4.02, roll_moment: 19.2, pitch_moment: 11.4,
     yaw_moment: 10.1, pitch_moment_pair: 74.9, yaw_moment_pair: 67.7, mass: 0.037,
     load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71], reverse_lateral_weight: 0.99,
     radial_lateral_weight: 0.83}, seal_lengths: {none: 31}}
  - {model: RSR12N, rail: RSR12, form: square, height: 13, width: 27, length: 47.7, body_length: 33.3,
     clearance: 3, side_offset: 7.5, hole_spacing_across: 20, hole_spacing_along: 20, thread: M3,
     thread_depth: 3.5, dynamic_rating: 4.3, static_rating: 6.65, roll_moment: 31.8, pitch_moment: 28.9,
     yaw_moment: 25.5, pitch_moment_pair: 163, yaw_moment_pair: 145, mass: 0.055,
     load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71], reverse_lateral_weight: 0.99,
     radial_lateral_weight: 0.83}, seal_lengths: {none: 43.7}}
  - {model: RSR15VM, rail: RSR15, form: square, height: 16, width: 32, length: 43, body_length: 25.7,
     clearance: 4, side_offset: 8.5, hole_spacing_across: 25, hole_spacing_along: 20, thread: M3,
     thread_depth: 4, nipple_part: PB107, nipple_length: 3.6, dynamic_rating: 4.41, static_rating: 6.57,
     roll_moment: 38.8, pitch_moment: 23.7, yaw_moment: 21.1, pitch_moment_pair: 149, yaw_moment_pair: 135,
     mass: 0.069, load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71],
     reverse_lateral_weight: 0.99, radial_lateral_weight: 0.83}, seal_lengths: {none: 38.9}}
  - {model: RSR15N, rail: RSR15, form: square, height: 16, width: 32, length: 61, body_length: 43.5,
     clearance: 4, side_offset: 8.5, hole_spacing_across: 25, hole_spacing_along: 25, thread: M3,
     thread_depth: 4, nipple_part: PB107, nipple_length: 3.7, dynamic_rating: 7.16, static_rating: 10.7,
     roll_moment: 63, pitch_moment: 63.1, yaw_moment: 55.6, pitch_moment_pair: 330, yaw_moment_pair: 293,
     mass: 0.093, load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71],
     reverse_lateral_weight: 0.99, radial_lateral_weight: 0.83}, seal_lengths: {none: 56.5}}
  - {model: RSR20VM, rail: RSR20, form: square, height: 25, width: 46, length: 66.5, body_length: 45.2,
     clearance: 7.5, side_offset: 13, hole_spacing_across: 38, hole_spacing_along: 38, thread: M4,
     thread_depth: 6, nipple_part: A-M6F, nipple_length: 6.4, dynamic_rating: 8.82, static_rating: 12.7,
     roll_moment: 96.6, pitch_moment: 75.4, yaw_moment: 66.7, pitch_moment_pair: 435, yaw_moment_pair: 389,
     mass: 0.245, load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71],
     reverse_lateral_weight: 0.99, radial_lateral_weight: 0.83}, seal_lengths: {none: 61.5}}
  - {model: RSR20N, rail: RSR20, form: square, height: 25, width: 46, length: 86.3, body_length: 65,
     clearance: 7.5, side_offset: 13, hole_spacing_across: 38, hole_spacing_along: 38, thread: M4,
     thread_depth: 6, nipple_part: A-M6F, nipple_length: 6.4, dynamic_rating: 14.2, static_rating: 20.6,
     roll_moment: 157, pitch_moment: 171, yaw_moment: 151, pitch_moment_pair: 897, yaw_moment_pair: 795,
     mass: 0.337, load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71],
     reverse_lateral_weight: 0.99, radial_lateral_weight: 0.83}, seal_lengths: {none: 81.3}}
  - {model: RSR9WV, rail: RSR9W, form: square, height: 12, width: 30, length: 39, body_length: 27,
     clearance: 4.2, side_offset: 6, hole_spacing_across: 21, hole_spacing_along: 12, thread: M2.6,
     thread_depth: 3, dynamic_rating: 2.45, static_rating: 3.92, roll_moment: 36, pitch_moment: 16,
     yaw_moment: 16, pitch_moment_pair: 92.9, yaw_moment_pair: 92.9, mass: 0.035, seal_lengths: {none: 36}}
  - {model: RSR9WVM, rail: RSR9W, form: square, height: 12, width: 30, length: 39, body_length: 27,
     clearance: 4.2, side_offset: 6, hole_spacing_across: 21, hole_spacing_along: 12, thread: M2.6,
     thread_depth: 3, dynamic_rating: 2.45, static_rating: 3.92, roll_moment: 36, pitch_moment: 16,
     yaw_moment: 16, pitch_moment_pair: 92.9, yaw_moment_pair: 92.9, mass: 0.035, seal_lengths: {none: 36}}
  - {model: RSR9WN, rail: RSR9W, form: square, height: 12, width: 30, length: 50.7, body_length: 38.7,
     clearance: 4.2, side_offset: 6, hole_spacing_across: 23, hole_spacing_along: 24, thread: M3,
     thread_depth: 3, dynamic_rating: 3.52, static_rating: 5.37, roll_moment: 49.4, pitch_moment: 31,
     yaw_moment: 31, pitch_moment_pair: 161, yaw_moment_pair: 161, mass: 0.051, seal_lengths: {none: 47.7}}
  - {model: RSR12WV, rail: RSR12W, form: square, height: 14, width: 40, length: 44.5, body_length: 30.9,
     clearance: 4, side_offset: 8, hole_spacing_across: 28, hole_spacing_along: 15, thread: M3,
     thread_depth: 3.5, dynamic_rating: 4.02, static_rating: 6.08, roll_moment: 59.5, pitch_moment: 24.5,
     yaw_moment: 21.7, pitch_moment_pair: 138, yaw_moment_pair: 123, mass: 0.075,
     load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71], reverse_lateral_weight: 0.99,
     radial_lateral_weight: 0.83}, seal_lengths: {none: 41.3}}
  - {model: RSR12WVM, rail: RSR12W, form: square, height: 14, width: 40, length: 44.5, body_length: 30.9,
     clearance: 4, side_offset: 8, hole_spacing_across: 28, hole_spacing_along: 15, thread: M3,
     thread_depth: 3.5, dynamic_rating: 4.02, static_rating: 6.08, roll_moment: 59.5, pitch_moment: 24.5,
     yaw_moment: 21.7, pitch_moment_pair: 138, yaw_moment_pair: 123, mass: 0.075,
     load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71], reverse_lateral_weight: 0.99,
     radial_lateral_weight: 0.83}, seal_lengths: {none: 41.3}}
  - {model: RSR12WN, rail: RSR12W, form: square, height: 14, width: 40, length: 59.5, body_length: 45.9,
     clearance: 4, side_offset: 8, hole_spacing_across: 28, hole_spacing_along: 28, thread: M3,
     thread_depth: 3.5, dynamic_rating: 5.96, static_rating: 9.21, roll_moment: 90.1, pitch_moment: 53.9,
     yaw_moment: 47.3, pitch_moment_pair: 274, yaw_moment_pair: 242, mass: 0.101,
     load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71], reverse_lateral_weight: 0.99,
     radial_lateral_weight: 0.83}, seal_lengths: {none: 56.3}}
  - {model: RSR14WV, rail: RSR14W, form: square, height: 15, width: 50, length: 50, body_length: 34.3,
     clearance: 3.5, side_offset: 10, hole_spacing_across: 35, hole_spacing_along: 18, thread: M4,
     thread_depth: 4.5, nipple_part: PB107, nipple_length: 4, dynamic_rating: 6.01, static_rating: 9.08,
     roll_moment: 110, pitch_moment: 43.2, yaw_moment: 38.2, pitch_moment_pair: 233, yaw_moment_pair: 208,
     mass: 0.096, load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71],
     reverse_lateral_weight: 0.99, radial_lateral_weight: 0.83}, seal_lengths: {none: 47.3}, note: "The side
     offset is printed as 5 mm. The widths give 10 mm, as 511RU prints it."}
  - {model: RSR15WV, rail: RSR15W, form: square, height: 16, width: 60, length: 55.5, body_length: 38.9,
     clearance: 4, side_offset: 9, hole_spacing_across: 45, hole_spacing_along: 20, thread: M4,
     thread_depth: 4.5, nipple_part: PB107, nipple_length: 3, dynamic_rating: 6.66, static_rating: 9.8,
     roll_moment: 168, pitch_moment: 50.3, yaw_moment: 44.4, pitch_moment_pair: 278, yaw_moment_pair: 248,
     mass: 0.17, load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71],
     reverse_lateral_weight: 0.99, radial_lateral_weight: 0.83}, seal_lengths: {none: 51.5}}
  - {model: RSR15WVM, rail: RSR15W, form: square, height: 16, width: 60, length: 55.5, body_length: 38.9,
     clearance: 4, side_offset: 9, hole_spacing_across: 45, hole_spacing_along: 20, thread: M4,
     thread_depth: 4.5, nipple_part: PB107, nipple_length: 3, dynamic_rating: 6.66, static_rating: 9.8,
     roll_moment: 168, pitch_moment: 50.3, yaw_moment: 44.4, pitch_moment_pair: 278, yaw_moment_pair: 248,
     mass: 0.17, load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71],
     reverse_lateral_weight: 0.99, radial_lateral_weight: 0.83}, seal_lengths: {none: 51.5}}
  - {model: RSR15WN, rail: RSR15W, form: square, height: 16, width: 60, length: 74.5, body_length: 57.9,
     clearance: 4, side_offset: 9, hole_spacing_across: 45, hole_spacing_along: 35, thread: M4,
     thread_depth: 4.5, nipple_part: PB107, nipple_length: 3, dynamic_rating: 9.91, static_rating: 14.9,
     roll_moment: 255, pitch_moment: 110, yaw_moment: 97.3, pitch_moment_pair: 555, yaw_moment_pair: 490,
     mass: 0.21, load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71],
     reverse_lateral_weight: 0.99, radial_lateral_weight: 0.83}, seal_lengths: {none: 70.5}}
left_out:
  - {model: RSR2N, reason: "Its holes lie on the center line, so it has no hole spacing across."}
  - {model: RSR2WN, reason: "Its holes lie on the center line, so it has no hole spacing across."}
  - {model: RSR3M, reason: "Its holes lie on the center line, so it has no hole spacing across."}
  - {model: RSR3N, reason: "Its holes lie on the center line, so it has no hole spacing across."}
  - {model: RSR3WM, reason: "Its holes lie on the center line, so it has no hole spacing across."}
  - {model: RSR3WN, reason: "Its holes lie on the center line, so it has no hole spacing across."}
  - {model: RSR5N, reason: "Its holes lie on the center line, so it has no hole spacing across."}
  - {model: RSR5WM, reason: "Its holes lie on the center line, so it has no hole spacing across."}
  - {model: RSR5WN, reason: "Its holes lie on the center line, so it has no hole spacing across."}
  - {model: RSR7WM, reason: "Its holes lie on the center line, so it has no hole spacing across."}
  - {model: RSR7WN, reason: "Its holes lie on the center line, so it has no hole spacing across."}
