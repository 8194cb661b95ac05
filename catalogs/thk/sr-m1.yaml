# THK SR-M1 series. Figures from THK's catalog 511RU, pages A1-354 to A1-357 and the general sections.
# Model-transcribed.
format: 1
vendor: THK
series: SR-M1
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
profile: standard
max_temperature_c: 150
units: {force: kN, moment: kN*m, tolerance: um}
note: >-
  THK publishes no preload forces. The rails' names are ours and are no part of an order code. Seal friction
  is the printed maximum. Friction, temperature and the advice on preload come from an older general catalog. Size 25 has
  the rail with the larger bolts, which a Y after the length orders.
load_rule: {reverse_ratio: [0.62, 0.5], lateral_ratio: [0.56, 0.43], reverse_lateral_weight: 1.155}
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
  set: "{model}{blocks}{seal}{preload}+{length}L{rail_holes}{accuracy}{jointed}[-{rails}]"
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
  - {model: SR15M1, size: 15, width: 15, height: 12.5, pitch: 60, end_distance: 20, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4.5, mass_per_metre: 1.2, max_length: 1240,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 3.8, block_shoulder_height: 4,
     parallelism_tolerance: {normal: 35, C1: 25}, level_tolerance: {normal: 180, C1: 100},
     level_tolerance_span: 500, radial_clearance: {normal: [-4, 2], C1: [-10, -4]},
     code_fields: {rail_holes: ""}}
  - {model: SR20M1, size: 20, width: 20, height: 15.5, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.1, max_length: 1500,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 40, C1: 30, C0: 25}, level_tolerance: {normal: 180, C1: 100, C0: 80},
     level_tolerance_span: 500, radial_clearance: {normal: [-5, 2], C1: [-12, -5], C0: [-17, -12]},
     code_fields: {rail_holes: ""}}
  - {model: SR25M1, size: 25, width: 23, height: 18, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 2.7, max_length: 1500,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 5.5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 50, C1: 35, C0: 30}, level_tolerance: {normal: 200, C1: 120, C0: 100},
     level_tolerance_span: 500, radial_clearance: {normal: [-6, 3], C1: [-15, -6], C0: [-21, -15]},
     code_fields: {rail_holes: "Y"}}
  - {model: SR30M1, size: 30, width: 28, height: 23, pitch: 80, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 4.3, max_length: 1500,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 8, block_shoulder_height: 6,
     parallelism_tolerance: {normal: 60, C1: 40, C0: 35}, level_tolerance: {normal: 240, C1: 150, C0: 120},
     level_tolerance_span: 500, radial_clearance: {normal: [-7, 4], C1: [-18, -7], C0: [-26, -18]},
     code_fields: {rail_holes: ""}}
  - {model: SR35M1, size: 35, width: 34, height: 27.5, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.4, max_length: 1500,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 9, block_shoulder_height: 6,
     parallelism_tolerance: {normal: 70, C1: 50, C0: 45}, level_tolerance: {normal: 300, C1: 210, C0: 170},
     level_tolerance_span: 500, radial_clearance: {normal: [-8, 4], C1: [-20, -8], C0: [-31, -20]},
     code_fields: {rail_holes: ""}}
blocks:
  - {model: SR15M1V, rail: SR15M1, form: square, height: 24, width: 34, length: 40.4, body_length: 22.9,
     clearance: 4.5, side_offset: 9.5, hole_spacing_across: 26, thread: M4, thread_depth: 7,
     nipple_part: PB1021B, nipple_length: 5.5, dynamic_rating: 9.1, static_rating: 11.7, roll_moment: 0.0694,
     pitch_moment: 0.0344, yaw_moment: 0.0215, pitch_moment_pair: 0.234, yaw_moment_pair: 0.149, mass: 0.12,
     seal_friction: {UU: 2.5}}
  - {model: SR15M1W, rail: SR15M1, form: square, height: 24, width: 34, length: 57, body_length: 39.5,
     clearance: 4.5, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 7, nipple_part: PB1021B, nipple_length: 5.5, dynamic_rating: 13.8, static_rating: 20.5,
     roll_moment: 0.122, pitch_moment: 0.0984, yaw_moment: 0.0604, pitch_moment_pair: 0.551,
     yaw_moment_pair: 0.343, mass: 0.2, seal_friction: {UU: 2.5}}
  - {model: SR20M1V, rail: SR20M1, form: square, height: 28, width: 42, length: 47.3, body_length: 27.8,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, thread: M5, thread_depth: 8, nipple_part: B-M6F,
     nipple_length: 12, dynamic_rating: 13.4, static_rating: 17.2, roll_moment: 0.135, pitch_moment: 0.064,
     yaw_moment: 0.0397, pitch_moment_pair: 0.396, yaw_moment_pair: 0.25, mass: 0.2, seal_friction: {UU: 3.4}}
  - {model: SR20M1W, rail: SR20M1, form: square, height: 28, width: 42, length: 66.2, body_length: 46.7,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, hole_spacing_along: 32, thread: M5,
     thread_depth: 8, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 19.2, static_rating: 28.6,
     roll_moment: 0.224, pitch_moment: 0.167, yaw_moment: 0.102, pitch_moment_pair: 0.887,
     yaw_moment_pair: 0.55, mass: 0.3, seal_friction: {UU: 3.4}}
  - {model: SR25M1V, rail: SR25M1, form: square, height: 33, width: 48, length: 59.2, body_length: 35.2,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, thread: M6, thread_depth: 9,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 21.6, static_rating: 26.8, roll_moment: 0.245,
     pitch_moment: 0.125, yaw_moment: 0.0774, pitch_moment_pair: 0.773, yaw_moment_pair: 0.488, mass: 0.3,
     seal_friction: {UU: 4.4}}
  - {model: SR25M1W, rail: SR25M1, form: square, height: 33, width: 48, length: 83, body_length: 59,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 9, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 30.9, static_rating: 44.7,
     roll_moment: 0.408, pitch_moment: 0.326, yaw_moment: 0.2, pitch_moment_pair: 1.74, yaw_moment_pair: 1.08,
     mass: 0.4, seal_friction: {UU: 4.4}}
  - {model: SR30M1V, rail: SR30M1, form: square, height: 42, width: 60, length: 67.9, body_length: 40.4,
     clearance: 9.5, side_offset: 16, hole_spacing_across: 40, thread: M8, thread_depth: 12,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 29.5, static_rating: 34.4, roll_moment: 0.376,
     pitch_moment: 0.173, yaw_moment: 0.108, pitch_moment_pair: 1.15, yaw_moment_pair: 0.735, mass: 0.5,
     seal_friction: {UU: 8.8}}
  - {model: SR30M1W, rail: SR30M1, form: square, height: 42, width: 60, length: 96.8, body_length: 69.3,
     clearance: 9.5, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 12, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 45.6, static_rating: 64.4,
     roll_moment: 0.703, pitch_moment: 0.564, yaw_moment: 0.346, pitch_moment_pair: 2.92,
     yaw_moment_pair: 1.8, mass: 0.8, seal_friction: {UU: 8.8}}
  - {model: SR35M1V, rail: SR35M1, form: square, height: 48, width: 70, length: 77.6, body_length: 45.7,
     clearance: 11.5, side_offset: 18, hole_spacing_across: 50, thread: M8, thread_depth: 12,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 40.9, static_rating: 46.7, roll_moment: 0.615,
     pitch_moment: 0.275, yaw_moment: 0.171, pitch_moment_pair: 1.79, yaw_moment_pair: 1.14, mass: 0.8,
     seal_friction: {UU: 11.8}}
  - {model: SR35M1W, rail: SR35M1, form: square, height: 48, width: 70, length: 111, body_length: 79,
     clearance: 11.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 60.4, static_rating: 81.8,
     roll_moment: 1.08, pitch_moment: 0.785, yaw_moment: 0.482, pitch_moment_pair: 4.27,
     yaw_moment_pair: 2.65, mass: 1.2, seal_friction: {UU: 11.8}}
  - {model: SR15M1SB, rail: SR15M1, form: flanged, height: 24, width: 52, length: 40.4, body_length: 22.9,
     clearance: 4.5, side_offset: 18.5, hole_spacing_across: 41, through_hole: 4.5, nipple_part: PB1021B,
     nipple_length: 5.5, dynamic_rating: 9.1, static_rating: 11.7, roll_moment: 0.0694, pitch_moment: 0.0344,
     yaw_moment: 0.0215, pitch_moment_pair: 0.234, yaw_moment_pair: 0.149, mass: 0.12,
     seal_friction: {UU: 2.5}}
  - {model: SR15M1TB, rail: SR15M1, form: flanged, height: 24, width: 52, length: 57, body_length: 39.5,
     clearance: 4.5, side_offset: 18.5, hole_spacing_across: 41, hole_spacing_along: 26, through_hole: 4.5,
     nipple_part: PB1021B, nipple_length: 5.5, dynamic_rating: 13.8, static_rating: 20.5, roll_moment: 0.122,
     pitch_moment: 0.0984, yaw_moment: 0.0604, pitch_moment_pair: 0.551, yaw_moment_pair: 0.343, mass: 0.2,
     seal_friction: {UU: 2.5}}
  - {model: SR20M1SB, rail: SR20M1, form: flanged, height: 28, width: 59, length: 47.3, body_length: 27.8,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, through_hole: 5.5, nipple_part: B-M6F,
     nipple_length: 12, dynamic_rating: 13.4, static_rating: 17.2, roll_moment: 0.135, pitch_moment: 0.064,
     yaw_moment: 0.0397, pitch_moment_pair: 0.396, yaw_moment_pair: 0.25, mass: 0.2, seal_friction: {UU: 3.4}}
  - {model: SR20M1TB, rail: SR20M1, form: flanged, height: 28, width: 59, length: 66.2, body_length: 46.7,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, hole_spacing_along: 32, through_hole: 5.5,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 19.2, static_rating: 28.6, roll_moment: 0.224,
     pitch_moment: 0.167, yaw_moment: 0.102, pitch_moment_pair: 0.887, yaw_moment_pair: 0.55, mass: 0.3,
     seal_friction: {UU: 3.4}}
  - {model: SR25M1SB, rail: SR25M1, form: flanged, height: 33, width: 73, length: 59.2, body_length: 35.2,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, through_hole: 7, nipple_part: B-M6F,
     nipple_length: 12, dynamic_rating: 21.6, static_rating: 26.8, roll_moment: 0.245, pitch_moment: 0.125,
     yaw_moment: 0.0774, pitch_moment_pair: 0.773, yaw_moment_pair: 0.488, mass: 0.3,
     seal_friction: {UU: 4.4}}
  - {model: SR25M1TB, rail: SR25M1, form: flanged, height: 33, width: 73, length: 83, body_length: 59,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, hole_spacing_along: 35, through_hole: 7,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 30.9, static_rating: 44.7, roll_moment: 0.408,
     pitch_moment: 0.326, yaw_moment: 0.2, pitch_moment_pair: 1.74, yaw_moment_pair: 1.08, mass: 0.4,
     seal_friction: {UU: 4.4}}
  - {model: SR30M1SB, rail: SR30M1, form: flanged, height: 42, width: 90, length: 67.9, body_length: 40.4,
     clearance: 9.5, side_offset: 31, hole_spacing_across: 72, through_hole: 9, nipple_part: B-M6F,
     nipple_length: 12, dynamic_rating: 29.5, static_rating: 34.4, roll_moment: 0.376, pitch_moment: 0.173,
     yaw_moment: 0.108, pitch_moment_pair: 1.15, yaw_moment_pair: 0.735, mass: 0.5, seal_friction: {UU: 8.8}}
  - {model: SR30M1TB, rail: SR30M1, form: flanged, height: 42, width: 90, length: 96.8, body_length: 69.3,
     clearance: 9.5, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 40, through_hole: 9,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 45.6, static_rating: 64.4, roll_moment: 0.703,
     pitch_moment: 0.564, yaw_moment: 0.346, pitch_moment_pair: 2.92, yaw_moment_pair: 1.8, mass: 0.8,
     seal_friction: {UU: 8.8}}
  - {model: SR35M1SB, rail: SR35M1, form: flanged, height: 48, width: 100, length: 77.6, body_length: 45.7,
     clearance: 11.5, side_offset: 33, hole_spacing_across: 82, through_hole: 9, nipple_part: B-M6F,
     nipple_length: 12, dynamic_rating: 40.9, static_rating: 46.7, roll_moment: 0.615, pitch_moment: 0.275,
     yaw_moment: 0.171, pitch_moment_pair: 1.79, yaw_moment_pair: 1.14, mass: 0.8, seal_friction: {UU: 11.8}}
  - {model: SR35M1TB, rail: SR35M1, form: flanged, height: 48, width: 100, length: 111, body_length: 79,
     clearance: 11.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 50, through_hole: 9,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 60.4, static_rating: 81.8, roll_moment: 1.08,
     pitch_moment: 0.785, yaw_moment: 0.482, pitch_moment_pair: 4.27, yaw_moment_pair: 2.65, mass: 1.2,
     seal_friction: {UU: 11.8}}
