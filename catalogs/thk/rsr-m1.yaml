# THK RSR-M1 series. Figures from THK's catalog 511RU, pages A1-364 to A1-367 and the general sections.
# Model-transcribed.
format: 1
vendor: THK
series: RSR-M1
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
profile: miniature
max_temperature_c: 150
units: {force: kN, moment: N*m, tolerance: um}
note: >-
  THK publishes no preload forces. The rails' names are ours and are no part of an order code. Seal friction
  is the printed maximum. Friction, temperature and the advice on preload come from an older general catalog. Radial
  clearances and shoulders come from the older catalog too.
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
order_codes:
  set: "{blocks}{model}{seal}{preload}+{length}L{accuracy}{jointed}[-{rails}]"
order_marks: {jointed: T}
unmarked_ends: standard
by_size:
  - {rail: {running_parallelism: {normal: {40: 8, 70: 10, 100: 11, 130: 12, 160: 13, 190: 14, 220: 15,
     250: 16, 310: 17, 370: 18, 400: 19, 460: 20, 520: 21, 640: 22, 820: 23, 970: 24, 1150: 25, 1330: 26,
     1510: 27, 2000: 28}, H: {100: 4, 130: 5, 160: 6, 220: 7, 280: 8, 340: 9, 400: 10, 430: 11, 550: 12,
     700: 13, 850: 14, 970: 15, 1150: 16, 1330: 17, 1510: 18, 2000: 19}, P: {70: 1, 190: 2, 400: 3, 670: 4,
     1030: 5, 1420: 6, 1830: 7, 2000: 8}}}}
  - {sizes: [9, 12, 15, 20], rail: {tolerances: {normal: {height: 40, side_offset: 40, height_variation: 30,
     side_offset_variation: 30}, H: {height: 20, side_offset: 25, height_variation: 15,
     side_offset_variation: 20}, P: {height: 10, side_offset: 15, height_variation: 7,
     side_offset_variation: 10}}}}
rails:
  - {model: RSR9M1, size: 9, width: 9, height: 5.5, pitch: 20, end_distance: 7.5, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 3.3, mass_per_metre: 0.32, max_length: 1240,
     rail_corner_radius: 0.3, block_corner_radius: 0.5, rail_shoulder_height: 1.9, block_shoulder_height: 3,
     parallelism_tolerance: {normal: 4, C1: 3}, level_tolerance: {normal: 35, C1: 6},
     level_tolerance_span: 200, radial_clearance: {normal: [-2, 2], C1: [-4, 0]}}
  - {model: RSR12M1, size: 12, width: 12, height: 7.5, pitch: 25, end_distance: 10, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4.5, mass_per_metre: 0.58, max_length: 1430,
     rail_corner_radius: 0.3, block_corner_radius: 0.3, rail_shoulder_height: 1.4, block_shoulder_height: 4,
     parallelism_tolerance: {normal: 9, C1: 5}, level_tolerance: {normal: 50, C1: 12},
     level_tolerance_span: 200, radial_clearance: {normal: [-3, 3], C1: [-6, 0]}}
  - {model: RSR15M1, size: 15, width: 15, height: 9.5, pitch: 40, end_distance: 15, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4.5, mass_per_metre: 0.925, max_length: 1600,
     rail_corner_radius: 0.3, block_corner_radius: 0.3, rail_shoulder_height: 2.3, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 10, C1: 6}, level_tolerance: {normal: 60, C1: 20},
     level_tolerance_span: 200, radial_clearance: {normal: [-5, 5], C1: [-10, 0]}}
  - {model: RSR20M1, size: 20, width: 20, height: 15, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 1.95, max_length: 1800,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 5.5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 13, C1: 8}, level_tolerance: {normal: 70, C1: 30},
     level_tolerance_span: 200, radial_clearance: {normal: [-7, 7], C1: [-14, 0]}}
  - {model: RSR9M1W, size: 9, width: 18, height: 7.5, pitch: 30, end_distance: 10, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4.5, mass_per_metre: 1.08, max_length: 1430,
     rail_corner_radius: 0.1, block_corner_radius: 0.1, rail_shoulder_height: 3.9, block_shoulder_height: 3,
     parallelism_tolerance: {normal: 4, C1: 3}, level_tolerance: {normal: 35, C1: 6},
     level_tolerance_span: 200, radial_clearance: {normal: [-2, 2], C1: [-4, 0]}}
  - {model: RSR12M1W, size: 12, width: 24, height: 8.5, pitch: 40, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 8, counterbore_depth: 4.5, mass_per_metre: 1.5, max_length: 1600,
     rail_corner_radius: 0.3, block_corner_radius: 0.3, rail_shoulder_height: 3.7, block_shoulder_height: 4,
     parallelism_tolerance: {normal: 9, C1: 5}, level_tolerance: {normal: 50, C1: 12},
     level_tolerance_span: 200, radial_clearance: {normal: [-3, 3], C1: [-6, 0]}}
  - {model: RSR15M1W, size: 15, width: 42, height: 9.5, pitch: 40, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 8, counterbore_depth: 4.5, hole_row_spacing: 23, mass_per_metre: 3,
     max_length: 1800, rail_corner_radius: 0.3, block_corner_radius: 0.3, rail_shoulder_height: 3.7,
     block_shoulder_height: 5, parallelism_tolerance: {normal: 10, C1: 6}, level_tolerance: {normal: 60,
     C1: 20}, level_tolerance_span: 200, radial_clearance: {normal: [-5, 5], C1: [-10, 0]}}
blocks:
  - {model: RSR9M1K, rail: RSR9M1, form: square, height: 10, width: 20, length: 30.8, body_length: 19.8,
     clearance: 2.2, side_offset: 5.5, hole_spacing_across: 15, hole_spacing_along: 10, thread: M3,
     thread_depth: 3, dynamic_rating: 1.47, static_rating: 2.25, roll_moment: 10.4, pitch_moment: 7.34,
     yaw_moment: 7.34, pitch_moment_pair: 43.3, yaw_moment_pair: 43.3, mass: 0.018, seal_friction: {UU: 0.1}}
  - {model: RSR9M1N, rail: RSR9M1, form: square, height: 10, width: 20, length: 41, body_length: 29.8,
     clearance: 2.2, side_offset: 5.5, hole_spacing_across: 15, hole_spacing_along: 16, thread: M3,
     thread_depth: 3, dynamic_rating: 2.6, static_rating: 3.96, roll_moment: 18.4, pitch_moment: 18.4,
     yaw_moment: 18.4, pitch_moment_pair: 97, yaw_moment_pair: 97, mass: 0.027, seal_friction: {UU: 0.1}}
  - {model: RSR12M1V, rail: RSR12M1, form: square, height: 13, width: 27, length: 35, body_length: 20.6,
     clearance: 3, side_offset: 7.5, hole_spacing_across: 20, hole_spacing_along: 15, thread: M3,
     thread_depth: 3.5, dynamic_rating: 2.65, static_rating: 4.02, roll_moment: 19.2, pitch_moment: 11.4,
     yaw_moment: 10.1, pitch_moment_pair: 74.9, yaw_moment_pair: 67.7, mass: 0.037,
     load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71], reverse_lateral_weight: 0.99,
     radial_lateral_weight: 0.83}, seal_friction: {UU: 0.4}}
  - {model: RSR12M1N, rail: RSR12M1, form: square, height: 13, width: 27, length: 47.7, body_length: 33.3,
     clearance: 3, side_offset: 7.5, hole_spacing_across: 20, hole_spacing_along: 20, thread: M3,
     thread_depth: 3.5, dynamic_rating: 4.3, static_rating: 6.65, roll_moment: 31.8, pitch_moment: 28.9,
     yaw_moment: 25.5, pitch_moment_pair: 163, yaw_moment_pair: 145, mass: 0.055,
     load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71], reverse_lateral_weight: 0.99,
     radial_lateral_weight: 0.83}, seal_friction: {UU: 0.4}}
  - {model: RSR15M1V, rail: RSR15M1, form: square, height: 16, width: 32, length: 43, body_length: 25.7,
     clearance: 4, side_offset: 8.5, hole_spacing_across: 25, hole_spacing_along: 20, thread: M3,
     thread_depth: 4, nipple_part: PB107, nipple_length: 3.6, dynamic_rating: 4.41, static_rating: 6.57,
     roll_moment: 38.8, pitch_moment: 23.7, yaw_moment: 21.1, pitch_moment_pair: 149, yaw_moment_pair: 135,
     mass: 0.069, load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71],
     reverse_lateral_weight: 0.99, radial_lateral_weight: 0.83}, seal_friction: {UU: 0.8}}
  - {model: RSR15M1N, rail: RSR15M1, form: square, height: 16, width: 32, length: 61, body_length: 43.5,
     clearance: 4, side_offset: 8.5, hole_spacing_across: 25, hole_spacing_along: 25, thread: M3,
     thread_depth: 4, nipple_part: PB107, nipple_length: 3.7, dynamic_rating: 7.16, static_rating: 10.7,
     roll_moment: 63, pitch_moment: 63.1, yaw_moment: 55.6, pitch_moment_pair: 330, yaw_moment_pair: 293,
     mass: 0.093, load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71],
     reverse_lateral_weight: 0.99, radial_lateral_weight: 0.83}, seal_friction: {UU: 0.8}}
  - {model: RSR20M1V, rail: RSR20M1, form: square, height: 25, width: 46, length: 66.5, body_length: 45.2,
     clearance: 7.5, side_offset: 13, hole_spacing_across: 38, hole_spacing_along: 38, thread: M4,
     thread_depth: 6, nipple_part: A-M6F, nipple_length: 6.4, dynamic_rating: 8.82, static_rating: 12.7,
     roll_moment: 96.6, pitch_moment: 75.4, yaw_moment: 66.7, pitch_moment_pair: 435, yaw_moment_pair: 389,
     mass: 0.245, load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71],
     reverse_lateral_weight: 0.99, radial_lateral_weight: 0.83}, seal_friction: {UU: 1},
     ours: {load_rule: "511RU has no rule for size 20. We take that of sizes 12 and 15, which an older catalog
     gives for RSR20 too."}}
  - {model: RSR20M1N, rail: RSR20M1, form: square, height: 25, width: 46, length: 86.3, body_length: 65,
     clearance: 7.5, side_offset: 13, hole_spacing_across: 38, hole_spacing_along: 38, thread: M4,
     thread_depth: 6, nipple_part: A-M6F, nipple_length: 6.4, dynamic_rating: 14.2, static_rating: 20.6,
     roll_moment: 157, pitch_moment: 171, yaw_moment: 151, pitch_moment_pair: 897, yaw_moment_pair: 795,
     mass: 0.337, load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71],
     reverse_lateral_weight: 0.99, radial_lateral_weight: 0.83}, seal_friction: {UU: 1},
     ours: {load_rule: "511RU has no rule for size 20. We take that of sizes 12 and 15, which an older catalog
     gives for RSR20 too."}}
  - {model: RSR9M1WV, rail: RSR9M1W, form: square, height: 12, width: 30, length: 39, body_length: 27,
     clearance: 4.2, side_offset: 6, hole_spacing_across: 21, hole_spacing_along: 12, thread: M2.6,
     thread_depth: 3, dynamic_rating: 2.45, static_rating: 3.92, roll_moment: 36, pitch_moment: 16,
     yaw_moment: 16, pitch_moment_pair: 92.9, yaw_moment_pair: 92.9, mass: 0.035, seal_friction: {UU: 0.8}}
  - {model: RSR9M1WN, rail: RSR9M1W, form: square, height: 12, width: 30, length: 50.7, body_length: 38.7,
     clearance: 4.2, side_offset: 6, hole_spacing_across: 23, hole_spacing_along: 24, thread: M3,
     thread_depth: 3, dynamic_rating: 3.52, static_rating: 5.37, roll_moment: 49.4, pitch_moment: 31,
     yaw_moment: 31, pitch_moment_pair: 161, yaw_moment_pair: 161, mass: 0.051, seal_friction: {UU: 0.8}}
  - {model: RSR12M1WV, rail: RSR12M1W, form: square, height: 14, width: 40, length: 44.5, body_length: 30.9,
     clearance: 4, side_offset: 8, hole_spacing_across: 28, hole_spacing_along: 15, thread: M3,
     thread_depth: 3.5, dynamic_rating: 4.02, static_rating: 6.08, roll_moment: 59.5, pitch_moment: 24.5,
     yaw_moment: 21.7, pitch_moment_pair: 138, yaw_moment_pair: 123, mass: 0.075,
     load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71], reverse_lateral_weight: 0.99,
     radial_lateral_weight: 0.83}, seal_friction: {UU: 1.1}}
  - {model: RSR12M1WN, rail: RSR12M1W, form: square, height: 14, width: 40, length: 59.5, body_length: 45.9,
     clearance: 4, side_offset: 8, hole_spacing_across: 28, hole_spacing_along: 28, thread: M3,
     thread_depth: 3.5, dynamic_rating: 5.96, static_rating: 9.21, roll_moment: 90.1, pitch_moment: 53.9,
     yaw_moment: 47.3, pitch_moment_pair: 274, yaw_moment_pair: 242, mass: 0.101,
     load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71], reverse_lateral_weight: 0.99,
     radial_lateral_weight: 0.83}, seal_friction: {UU: 1.1}}
  - {model: RSR15M1WV, rail: RSR15M1W, form: square, height: 16, width: 60, length: 55.5, body_length: 38.9,
     clearance: 4, side_offset: 9, hole_spacing_across: 45, hole_spacing_along: 20, thread: M4,
     thread_depth: 4.5, nipple_part: PB107, nipple_length: 3, dynamic_rating: 6.66, static_rating: 9.8,
     roll_moment: 168, pitch_moment: 50.3, yaw_moment: 44.4, pitch_moment_pair: 278, yaw_moment_pair: 248,
     mass: 0.17, load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71],
     reverse_lateral_weight: 0.99, radial_lateral_weight: 0.83}, seal_friction: {UU: 1.3}}
  - {model: RSR15M1WN, rail: RSR15M1W, form: square, height: 16, width: 60, length: 74.5, body_length: 57.9,
     clearance: 4, side_offset: 9, hole_spacing_across: 45, hole_spacing_along: 35, thread: M4,
     thread_depth: 4.5, nipple_part: PB107, nipple_length: 3, dynamic_rating: 9.91, static_rating: 14.9,
     roll_moment: 255, pitch_moment: 110, yaw_moment: 97.3, pitch_moment_pair: 555, yaw_moment_pair: 490,
     mass: 0.21, load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71],
     reverse_lateral_weight: 0.99, radial_lateral_weight: 0.83}, seal_friction: {UU: 1.3}}
