# THK HSR-M1 series. Figures from THK's catalog 511RU, pages A1-340 to A1-345 and the general sections.
# Model-transcribed.
format: 1
vendor: THK
series: HSR-M1
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
profile: standard
max_temperature_c: 150
units: {force: kN, moment: kN*m, tolerance: um}
note: >-
  THK publishes no preload forces. The rails' names are ours and are no part of an order code. Seal friction
  is the printed maximum. Friction, temperature and the advice on preload come from an older general catalog.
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
      C0: {text: medium preload, advice: "high rigidity under vibration and shocks: machining centers, lathes,
        milling and boring machines"}
  accuracy:
    label: Accuracy
    default: normal
    choices:
      normal: {code: "", text: normal}
      H: {text: high}
      P: {text: precision}
      SP: {text: super precision}
      UP: {text: ultra precision}
  seal:
    label: Seals
    default: UU
    choices:
      none: {code: "", text: no seals}
      UU: {text: end seals}
      SS: {text: "end, side and any inner seals"}
restrictions:
  - {when: {size: [15]}, allow: {preload: [normal, C1]}}
order_codes:
  set: "{model}{blocks}{seal}{preload}+{length}L{accuracy}{jointed}[-{rails}]"
order_marks: {jointed: T}
unmarked_ends: standard
by_size:
  - {rail: {running_parallelism: {normal: {200: 5, 250: 6, 315: 7, 400: 8, 500: 9, 630: 11, 800: 12, 1000: 13,
     1250: 15, 1600: 16, 2000: 18, 2500: 20, 3090: 21}, H: {125: 3, 200: 3.5, 250: 4, 315: 4.5, 400: 5,
     500: 6, 630: 7, 800: 8.5, 1000: 9, 1250: 11, 1600: 12, 2000: 13, 2500: 14, 3090: 16}, P: {200: 2,
     250: 2.5, 315: 3, 400: 3.5, 500: 4.5, 630: 5, 800: 6, 1000: 6.5, 1250: 7.5, 1600: 8, 2000: 8.5,
     2500: 9.5, 3090: 11}, SP: {315: 1.5, 400: 2, 500: 2.5, 630: 3, 800: 3.5, 1000: 4, 1250: 4.5, 1600: 5,
     2000: 5.5, 2500: 6, 3090: 6.5}, UP: {315: 1, 500: 1.5, 800: 2, 1000: 2.5, 1250: 3, 1600: 4, 2000: 4.5,
     2500: 5, 3090: 5.5}}}}
  - {sizes: [15, 20], rail: {tolerances: {normal: {height: 70, side_offset: 60, height_variation: 20,
     side_offset_variation: 20}, H: {height: 30, side_offset: 30, height_variation: 10,
     side_offset_variation: 10}, P: {height: [-30, 0], side_offset: [-20, 0], height_variation: 6,
     side_offset_variation: 6}, SP: {height: [-15, 0], side_offset: [-15, 0], height_variation: 4,
     side_offset_variation: 4}, UP: {height: [-8, 0], side_offset: [-8, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [25, 30, 35], rail: {tolerances: {normal: {height: 80, side_offset: 70, height_variation: 20,
     side_offset_variation: 25}, H: {height: 40, side_offset: 30, height_variation: 15,
     side_offset_variation: 15}, P: {height: [-40, 0], side_offset: [-30, 0], height_variation: 7,
     side_offset_variation: 7}, SP: {height: [-20, 0], side_offset: [-15, 0], height_variation: 5,
     side_offset_variation: 5}, UP: {height: [-10, 0], side_offset: [-10, 0], height_variation: 3,
     side_offset_variation: 3}}}}
rails:
  - {model: HSR15M1, size: 15, width: 15, height: 15, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.5, max_length: 1240,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 3, block_shoulder_height: 4,
     parallelism_tolerance: {normal: 25, C1: 18}, level_tolerance: {normal: 130, C1: 85},
     level_tolerance_span: 500, radial_clearance: {normal: [-4, 2], C1: [-12, -4]}}
  - {model: HSR20M1, size: 20, width: 20, height: 18, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.3, max_length: 1480,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 3.5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 25, C1: 20, C0: 18}, level_tolerance: {normal: 130, C1: 85, C0: 50},
     level_tolerance_span: 500, radial_clearance: {normal: [-5, 2], C1: [-14, -5], C0: [-23, -14]}}
  - {model: HSR25M1, size: 25, width: 23, height: 22, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3.3, max_length: 1500,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 30, C1: 22, C0: 20}, level_tolerance: {normal: 130, C1: 85, C0: 70},
     level_tolerance_span: 500, radial_clearance: {normal: [-6, 3], C1: [-16, -6], C0: [-26, -16]}}
  - {model: HSR30M1, size: 30, width: 28, height: 26, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 4.8, max_length: 1500,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 40, C1: 30, C0: 27}, level_tolerance: {normal: 170, C1: 110, C0: 90},
     level_tolerance_span: 500, radial_clearance: {normal: [-7, 4], C1: [-19, -7], C0: [-31, -19]}}
  - {model: HSR35M1, size: 35, width: 34, height: 29, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.6, max_length: 1500,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 6, block_shoulder_height: 6,
     parallelism_tolerance: {normal: 50, C1: 35, C0: 30}, level_tolerance: {normal: 210, C1: 150, C0: 120},
     level_tolerance_span: 500, radial_clearance: {normal: [-8, 4], C1: [-22, -8], C0: [-35, -22]}}
blocks:
  - {model: HSR15M1A, rail: HSR15M1, form: flanged, height: 24, width: 47, length: 59.6, body_length: 38.8,
     clearance: 4.7, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     nipple_part: PB1021B, nipple_length: 5.5, dynamic_rating: 10.9, static_rating: 15.7, roll_moment: 0.0998,
     pitch_moment: 0.0945, yaw_moment: 0.0945, pitch_moment_pair: 0.527, yaw_moment_pair: 0.527, mass: 0.2,
     seal_friction: {UU: 2}}
  - {model: HSR20M1A, rail: HSR20M1, form: flanged, height: 30, width: 63, length: 76, body_length: 50.8,
     clearance: 4, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 19.8, static_rating: 27.4, roll_moment: 0.235,
     pitch_moment: 0.218, yaw_moment: 0.218, pitch_moment_pair: 1.2, yaw_moment_pair: 1.2, mass: 0.35,
     seal_friction: {UU: 2.5}}
  - {model: HSR20M1LA, rail: HSR20M1, form: flanged, height: 30, width: 63, length: 92, body_length: 66.8,
     clearance: 4, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 23.9, static_rating: 35.8, roll_moment: 0.307,
     pitch_moment: 0.363, yaw_moment: 0.363, pitch_moment_pair: 1.87, yaw_moment_pair: 1.87, mass: 0.47,
     seal_friction: {UU: 2.5}}
  - {model: HSR25M1A, rail: HSR25M1, form: flanged, height: 36, width: 70, length: 83.9, body_length: 59.5,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 27.6, static_rating: 36.4, roll_moment: 0.366,
     pitch_moment: 0.324, yaw_moment: 0.324, pitch_moment_pair: 1.8, yaw_moment_pair: 1.8, mass: 0.59,
     seal_friction: {UU: 3.9}}
  - {model: HSR25M1LA, rail: HSR25M1, form: flanged, height: 36, width: 70, length: 103, body_length: 78.6,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 35.2, static_rating: 51.6, roll_moment: 0.518,
     pitch_moment: 0.627, yaw_moment: 0.627, pitch_moment_pair: 3.04, yaw_moment_pair: 3.04, mass: 0.75,
     seal_friction: {UU: 3.9}}
  - {model: HSR30M1A, rail: HSR30M1, form: flanged, height: 42, width: 90, length: 98.8, body_length: 70.4,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 40.5, static_rating: 53.7, roll_moment: 0.652,
     pitch_moment: 0.599, yaw_moment: 0.599, pitch_moment_pair: 3.1, yaw_moment_pair: 3.1, mass: 1.1,
     seal_friction: {UU: 7.8}}
  - {model: HSR30M1LA, rail: HSR30M1, form: flanged, height: 42, width: 90, length: 121.4, body_length: 93,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 48.9, static_rating: 70.2, roll_moment: 0.852,
     pitch_moment: 0.995, yaw_moment: 0.995, pitch_moment_pair: 4.89, yaw_moment_pair: 4.89, mass: 1.3,
     seal_friction: {UU: 7.8}}
  - {model: HSR35M1A, rail: HSR35M1, form: flanged, height: 48, width: 100, length: 112, body_length: 80.4,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 53.9, static_rating: 70.2, roll_moment: 1.05,
     pitch_moment: 0.895, yaw_moment: 0.895, pitch_moment_pair: 4.51, yaw_moment_pair: 4.51, mass: 1.6,
     seal_friction: {UU: 11.8}}
  - {model: HSR35M1LA, rail: HSR35M1, form: flanged, height: 48, width: 100, length: 137.4,
     body_length: 105.8, clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62,
     thread: M10, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 65, static_rating: 91.7,
     roll_moment: 1.37, pitch_moment: 1.49, yaw_moment: 1.49, pitch_moment_pair: 7.13, yaw_moment_pair: 7.13,
     mass: 2, seal_friction: {UU: 11.8}}
  - {model: HSR15M1B, rail: HSR15M1, form: flanged, height: 24, width: 47, length: 59.6, body_length: 38.8,
     clearance: 4.7, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, through_hole: 4.5,
     nipple_part: PB1021B, nipple_length: 5.5, dynamic_rating: 10.9, static_rating: 15.7, roll_moment: 0.0998,
     pitch_moment: 0.0945, yaw_moment: 0.0945, pitch_moment_pair: 0.527, yaw_moment_pair: 0.527, mass: 0.2,
     seal_friction: {UU: 2}}
  - {model: HSR20M1B, rail: HSR20M1, form: flanged, height: 30, width: 63, length: 76, body_length: 50.8,
     clearance: 4, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, through_hole: 6,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 19.8, static_rating: 27.4, roll_moment: 0.235,
     pitch_moment: 0.218, yaw_moment: 0.218, pitch_moment_pair: 1.2, yaw_moment_pair: 1.2, mass: 0.35,
     seal_friction: {UU: 2.5}}
  - {model: HSR20M1LB, rail: HSR20M1, form: flanged, height: 30, width: 63, length: 92, body_length: 66.8,
     clearance: 4, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, through_hole: 6,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 23.9, static_rating: 35.8, roll_moment: 0.307,
     pitch_moment: 0.363, yaw_moment: 0.363, pitch_moment_pair: 1.87, yaw_moment_pair: 1.87, mass: 0.47,
     seal_friction: {UU: 2.5}}
  - {model: HSR25M1B, rail: HSR25M1, form: flanged, height: 36, width: 70, length: 83.9, body_length: 59.5,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, through_hole: 7,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 27.6, static_rating: 36.4, roll_moment: 0.366,
     pitch_moment: 0.324, yaw_moment: 0.324, pitch_moment_pair: 1.8, yaw_moment_pair: 1.8, mass: 0.59,
     seal_friction: {UU: 3.9}}
  - {model: HSR25M1LB, rail: HSR25M1, form: flanged, height: 36, width: 70, length: 103, body_length: 78.6,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, through_hole: 7,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 35.2, static_rating: 51.6, roll_moment: 0.518,
     pitch_moment: 0.627, yaw_moment: 0.627, pitch_moment_pair: 3.04, yaw_moment_pair: 3.04, mass: 0.75,
     seal_friction: {UU: 3.9}}
  - {model: HSR30M1B, rail: HSR30M1, form: flanged, height: 42, width: 90, length: 98.8, body_length: 70.4,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, through_hole: 9,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 40.5, static_rating: 53.7, roll_moment: 0.652,
     pitch_moment: 0.599, yaw_moment: 0.599, pitch_moment_pair: 3.1, yaw_moment_pair: 3.1, mass: 1.1,
     seal_friction: {UU: 7.8}}
  - {model: HSR30M1LB, rail: HSR30M1, form: flanged, height: 42, width: 90, length: 121.4, body_length: 93,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, through_hole: 9,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 48.9, static_rating: 70.2, roll_moment: 0.852,
     pitch_moment: 0.995, yaw_moment: 0.995, pitch_moment_pair: 4.89, yaw_moment_pair: 4.89, mass: 1.3,
     seal_friction: {UU: 7.8}}
  - {model: HSR35M1B, rail: HSR35M1, form: flanged, height: 48, width: 100, length: 112, body_length: 80.4,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, through_hole: 9,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 53.9, static_rating: 70.2, roll_moment: 1.05,
     pitch_moment: 0.895, yaw_moment: 0.895, pitch_moment_pair: 4.51, yaw_moment_pair: 4.51, mass: 1.6,
     seal_friction: {UU: 11.8}}
  - {model: HSR35M1LB, rail: HSR35M1, form: flanged, height: 48, width: 100, length: 137.4,
     body_length: 105.8, clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62,
     through_hole: 9, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 65, static_rating: 91.7,
     roll_moment: 1.37, pitch_moment: 1.49, yaw_moment: 1.49, pitch_moment_pair: 7.13, yaw_moment_pair: 7.13,
     mass: 2, seal_friction: {UU: 11.8}}
  - {model: HSR15M1R, rail: HSR15M1, form: square, height: 28, width: 34, length: 59.6, body_length: 38.8,
     clearance: 4.7, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 5, nipple_part: PB1021B, nipple_length: 5.5, dynamic_rating: 10.9, static_rating: 15.7,
     roll_moment: 0.0998, pitch_moment: 0.0945, yaw_moment: 0.0945, pitch_moment_pair: 0.527,
     yaw_moment_pair: 0.527, mass: 0.2, seal_friction: {UU: 2}}
  - {model: HSR20M1R, rail: HSR20M1, form: square, height: 30, width: 44, length: 76, body_length: 50.8,
     clearance: 4, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, thread: M5,
     thread_depth: 6, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 19.8, static_rating: 27.4,
     roll_moment: 0.235, pitch_moment: 0.218, yaw_moment: 0.218, pitch_moment_pair: 1.2, yaw_moment_pair: 1.2,
     mass: 0.35, seal_friction: {UU: 2.5}}
  - {model: HSR20M1LR, rail: HSR20M1, form: square, height: 30, width: 44, length: 92, body_length: 66.8,
     clearance: 4, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 50, thread: M5,
     thread_depth: 6, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 23.9, static_rating: 35.8,
     roll_moment: 0.307, pitch_moment: 0.363, yaw_moment: 0.363, pitch_moment_pair: 1.87,
     yaw_moment_pair: 1.87, mass: 0.47, seal_friction: {UU: 2.5}}
  - {model: HSR25M1R, rail: HSR25M1, form: square, height: 40, width: 48, length: 83.9, body_length: 59.5,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 8, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 27.6, static_rating: 36.4,
     roll_moment: 0.366, pitch_moment: 0.324, yaw_moment: 0.324, pitch_moment_pair: 1.8, yaw_moment_pair: 1.8,
     mass: 0.59, seal_friction: {UU: 3.9}}
  - {model: HSR25M1LR, rail: HSR25M1, form: square, height: 40, width: 48, length: 103, body_length: 78.6,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 8, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 35.2, static_rating: 51.6,
     roll_moment: 0.518, pitch_moment: 0.627, yaw_moment: 0.627, pitch_moment_pair: 3.04,
     yaw_moment_pair: 3.04, mass: 0.75, seal_friction: {UU: 3.9}}
  - {model: HSR30M1R, rail: HSR30M1, form: square, height: 45, width: 60, length: 98.8, body_length: 70.4,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 40.5, static_rating: 53.7,
     roll_moment: 0.652, pitch_moment: 0.599, yaw_moment: 0.599, pitch_moment_pair: 3.1, yaw_moment_pair: 3.1,
     mass: 1.1, seal_friction: {UU: 7.8}}
  - {model: HSR30M1LR, rail: HSR30M1, form: square, height: 45, width: 60, length: 121.4, body_length: 93,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 48.9, static_rating: 70.2,
     roll_moment: 0.852, pitch_moment: 0.995, yaw_moment: 0.995, pitch_moment_pair: 4.89,
     yaw_moment_pair: 4.89, mass: 1.3, seal_friction: {UU: 7.8}}
  - {model: HSR35M1R, rail: HSR35M1, form: square, height: 55, width: 70, length: 112, body_length: 80.4,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 53.9, static_rating: 70.2,
     roll_moment: 1.05, pitch_moment: 0.895, yaw_moment: 0.895, pitch_moment_pair: 4.51,
     yaw_moment_pair: 4.51, mass: 1.6, seal_friction: {UU: 11.8}}
  - {model: HSR35M1LR, rail: HSR35M1, form: square, height: 55, width: 70, length: 137.4, body_length: 105.8,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 65, static_rating: 91.7,
     roll_moment: 1.37, pitch_moment: 1.49, yaw_moment: 1.49, pitch_moment_pair: 7.13, yaw_moment_pair: 7.13,
     mass: 2, seal_friction: {UU: 11.8}}
