# TBI Motion CR: four-row ball guides with a ball chain.
# Figures from TBI Motion's Linear Guide catalog, sections 1 and 6; model-transcribed.
format: 1
vendor: TBI Motion
series: CR
edition: TBI Motion Linear Guide catalog, undated (TR, SR, TH, TM and CR series)
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: kgf, moment: kgf*mm, torque: kgf*cm, friction: kgf, tolerance: um}
load_rule: {smaller_share: 1}
friction_coefficient: 0.003
relubrication_km: 100
note: >-
  The CRH-F table rounds rail heights to whole millimetres; the heights here are those of the other three
  tables. SP rails over 2000 mm and UP rails over 1000 mm are made on request only. Blocks sold singly: the
  order code lists ZF, Z0 and Z1, table 6.1.7 only Z0 and Z1; only what both allow is offered. The
  self-lubricating seals (a further A in the code) are not offered, since their block lengths are not printed.
  A set has one surface treatment here, on blocks and rails alike.
ours:
  order_codes: >-
    The code of a single block has no printed example; its fields are spelled as in the TR example.
  flange_thickness: "Our reading of column T, made without the drawing."
  nipple_length: "Our reading of column N, made without the drawing."
  through_hole: "Our reading of column ih, made without the drawing: the bore of the tapped flange hole."
  thread_depth: "Our reading of column I, made without the drawing."
bolt_torques:
  M2: {steel: 6.3, cast iron: 4.2, aluminium: 3.1}
  M2.3: {steel: 8.4, cast iron: 5.7, aluminium: 4.2}
  M2.6: {steel: 12.6, cast iron: 8.4, aluminium: 6.3}
  M3: {steel: 21, cast iron: 13.6, aluminium: 10.5}
  M4: {steel: 44.1, cast iron: 29.3, aluminium: 22}
  M5: {steel: 94.5, cast iron: 63, aluminium: 47.2}
  M6: {steel: 146.7, cast iron: 98.6, aluminium: 73.5}
  M8: {steel: 325.7, cast iron: 215.3, aluminium: 157.5}
  M10: {steel: 724.2, cast iron: 483.2, aluminium: 356.7}
  M12: {steel: 1264.2, cast iron: 840, aluminium: 630}
  M14: {steel: 1682.1, cast iron: 1125, aluminium: 840}
  M16: {steel: 2100, cast iron: 1403.5, aluminium: 1050}
max_temperature_c: 80
load_factors:
  - {least: 1, most: 1.5, text: vibration up to 0.5 g, up_to_speed: 0.25}
  - {least: 1.5, most: 2, text: vibration up to 1 g, up_to_speed: 1}
  - {least: 2, most: 3.5, text: vibration up to 2 g}
options:
  preload:
    label: Preload
    default: Z0
    choices:
      ZF: {text: slight clearance, preload: 0, has_play: true}
      Z0: {text: no preload, preload: 0, advice: "two rails with light loads and few shocks: welding and
        packing machines, plain XY tables"}
      Z1: {text: light preload, preload: 0.02, advice: "one rail or an overhung load with high accuracy:
        lathes, EDM machines"}
      Z2: {text: medium preload, preload: 0.05}
      Z3: {text: heavy preload, preload: 0.07}
  accuracy:
    label: Accuracy
    default: "N"
    choices:
      "N": {text: normal}
      H: {text: high}
      P: {text: precision}
      SP: {text: super precision}
      UP: {text: ultra precision}
  seal:
    label: Seals
    default: XNB
    choices:
      XNB: {code: "", text: "end seals, bottom seals"}
      UNB: {text: "end seals, bottom and top seals"}
      DUB: {text: "two end seals, bottom seals"}
      ZNB: {text: "two end seals, bottom and top seals"}
      SUB: {text: "end seals, bottom and top seals, metal scrapers"}
      SZB: {text: "two end seals, bottom and top seals, metal scrapers"}
      ZUB: {text: "end seals, bottom seals, metal scrapers"}
      DSB: {text: "two end seals, bottom seals, metal scrapers"}
  mounting:
    label: Rail mounting
    default: top
    choices:
      top: {code: "", text: bolted from above}
      bottom: {code: K, text: bolted from below}
  finish:
    label: Surface treatment
    default: standard
    choices:
      standard: {code: "", text: untreated}
      N1: {text: hard chrome plating}
      N3: {text: nickel plating}
      N4: {text: Raydent}
      N5: {text: chrome plating}
restrictions:
  - {when: {accuracy: ["N"]}, allow: {preload: [ZF, Z0, Z1, Z2]}, source: "Table 6.1.7"}
  - {when: {accuracy: [H]}, allow: {preload: [Z0, Z1, Z2]}, source: "Table 6.1.7"}
  - {when: {accuracy: [P, SP, UP]}, allow: {preload: [Z1, Z2, Z3]}, source: "Table 6.1.7"}
  - {when: {sold_as: [block, rail]}, allow: {accuracy: ["N", H]}, source: "Table 6.1.7"}
  - {when: {sold_as: [block]}, allow: {preload: [Z0, Z1]}, source: "Table 6.1.7"}
order_codes:
  set: "{model}-{blocks}[-{seal}]-{length}-{accuracy}-{preload}[-{rails}][-{mounting}][+{finish}{finish}]"
  block: "{model}[-{seal}]-{accuracy}-{preload}[+{finish}]"
  rail: "{rail}-{length}-{accuracy}[-{mounting}][+{finish}]"
unmarked_ends: standard
by_size:
  - {rail: {running_parallelism: {"N": {100: 12, 200: 14, 300: 15, 500: 17, 700: 20, 900: 22, 1100: 24,
     1500: 26, 1900: 28, 2500: 31, 3100: 33, 3600: 36, 4000: 37}, H: {100: 7, 200: 9, 300: 10, 500: 12,
     700: 13, 900: 15, 1100: 16, 1500: 18, 1900: 20, 2500: 22, 3100: 25, 3600: 27, 4000: 28}, P: {100: 3,
     200: 4, 300: 5, 500: 6, 700: 7, 900: 8, 1100: 9, 1500: 11, 1900: 13, 2500: 15, 3100: 18, 3600: 20,
     4000: 21}, SP: {200: 2, 500: 3, 700: 4, 900: 5, 1100: 6, 1500: 7, 1900: 8}, UP: {700: 2, 900: 3}}}}
  - {rail: {tolerances: {"N": {height: 100, side_offset: 100, height_variation: 30,
     side_offset_variation: 30}, H: {height: 40, side_offset: 40, height_variation: 20,
     side_offset_variation: 20}, P: {height: [-40, 0], side_offset: [-40, 0], height_variation: 10,
     side_offset_variation: 10}, SP: {height: [-20, 0], side_offset: [-20, 0], height_variation: 5,
     side_offset_variation: 5}, UP: {height: [-10, 0], side_offset: [-10, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [15], rail: {radial_clearance: {ZF: [4, 8], Z0: [-3, 3], Z1: [-8, -4], Z2: [-13, -9],
     Z3: [-18, -14]}}, block: {nipple_part: ND-01}}
  - {sizes: [20], rail: {radial_clearance: {ZF: [4, 8], Z0: [-3, 3], Z1: [-8, -4], Z2: [-14, -9],
     Z3: [-19, -14]}}, block: {nipple_part: ND-03}}
  - {sizes: [25], rail: {radial_clearance: {ZF: [5, 10], Z0: [-4, 4], Z1: [-10, -5], Z2: [-17, -11],
     Z3: [-23, -18]}}, block: {nipple_part: ND-03}}
  - {sizes: [30], rail: {radial_clearance: {ZF: [5, 11], Z0: [-4, 4], Z1: [-11, -5], Z2: [-18, -12],
     Z3: [-25, -19]}}, block: {nipple_part: ND-03}}
  - {sizes: [35], rail: {radial_clearance: {ZF: [6, 12], Z0: [-5, 5], Z1: [-12, -6], Z2: [-20, -13],
     Z3: [-27, -20]}}, block: {nipple_part: ND-03}}
  - {sizes: [45], rail: {radial_clearance: {ZF: [7, 15], Z0: [-6, 6], Z1: [-15, -7], Z2: [-23, -15],
     Z3: [-32, -24]}}, block: {nipple_part: ND-06}}
  - {sizes: [55], rail: {radial_clearance: {ZF: [8, 19], Z0: [-7, 7], Z1: [-19, -8], Z2: [-29, -20],
     Z3: [-38, -30]}}, block: {nipple_part: ND-06}}
rails:
  - {model: CR15, size: 15, width: 15, height: 13, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.5, mass_per_metre: 1.28, max_length: 4000,
     max_length_with: {accuracy=SP: 2000, accuracy=UP: 1000}, bolt: M4, bottom_thread: M5,
     bottom_thread_depth: 8, rail_shoulder_height: 3.1, block_shoulder_height: 5, rail_corner_radius: 0.6,
     block_corner_radius: 0.6, parallelism_tolerance: {ZF: 35, Z0: 25, Z1: 18},
     level_tolerance: {ZF: 190, Z0: 130, Z1: 85}, level_tolerance_span: 500,
     ours: {end_distance: "Not printed; that of the TR rail of the same size and pitch.",
     max_length: "Not printed; the longest rail in the table of running parallelism.",
     bolt: "Not printed; the metric thread that the hole and its counterbore fit."}}
  - {model: CR20, size: 20, width: 20, height: 16.3, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.15, max_length: 4000,
     max_length_with: {accuracy=SP: 2000, accuracy=UP: 1000}, bolt: M5, bottom_thread: M6,
     bottom_thread_depth: 10, rail_shoulder_height: 4.3, block_shoulder_height: 6, rail_corner_radius: 0.9,
     block_corner_radius: 0.9, parallelism_tolerance: {ZF: 35, Z0: 25, Z1: 20, Z2: 18},
     level_tolerance: {ZF: 190, Z0: 130, Z1: 85, Z2: 50}, level_tolerance_span: 500,
     ours: {end_distance: "Not printed; that of the TR rail of the same size and pitch.",
     max_length: "Not printed; the longest rail in the table of running parallelism.",
     bolt: "Not printed; the metric thread that the hole and its counterbore fit."}}
  - {model: CR25, size: 25, width: 23, height: 19.2, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 2.88, max_length: 4000,
     max_length_with: {accuracy=SP: 2000, accuracy=UP: 1000}, bolt: M6, bottom_thread: M6,
     bottom_thread_depth: 12, rail_shoulder_height: 5.6, block_shoulder_height: 7, rail_corner_radius: 1.1,
     block_corner_radius: 1.1, parallelism_tolerance: {ZF: 42, Z0: 30, Z1: 22, Z2: 20, Z3: 15},
     level_tolerance: {ZF: 195, Z0: 130, Z1: 85, Z2: 70, Z3: 60}, level_tolerance_span: 500,
     ours: {end_distance: "Not printed; that of the TR rail of the same size and pitch.",
     max_length: "Not printed; the longest rail in the table of running parallelism.",
     bolt: "Not printed; the metric thread that the hole and its counterbore fit."}}
  - {model: CR30, size: 30, width: 28, height: 22.8, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 4.45, max_length: 4000,
     max_length_with: {accuracy=SP: 2000, accuracy=UP: 1000}, bolt: M8, bottom_thread: M8,
     bottom_thread_depth: 15, rail_shoulder_height: 6.8, block_shoulder_height: 8, rail_corner_radius: 1.4,
     block_corner_radius: 1.4, parallelism_tolerance: {ZF: 55, Z0: 40, Z1: 30, Z2: 27, Z3: 20},
     level_tolerance: {ZF: 250, Z0: 170, Z1: 110, Z2: 90, Z3: 80}, level_tolerance_span: 500,
     ours: {end_distance: "Not printed; that of the TR rail of the same size and pitch.",
     max_length: "Not printed; the longest rail in the table of running parallelism.",
     bolt: "Not printed; the metric thread that the hole and its counterbore fit."}}
  - {model: CR35, size: 35, width: 34, height: 26, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.25, max_length: 4000,
     max_length_with: {accuracy=SP: 2000, accuracy=UP: 1000}, bolt: M8, bottom_thread: M8,
     bottom_thread_depth: 17, rail_shoulder_height: 7.3, block_shoulder_height: 9, rail_corner_radius: 1.4,
     block_corner_radius: 1.4, parallelism_tolerance: {ZF: 68, Z0: 50, Z1: 35, Z2: 30, Z3: 22},
     level_tolerance: {ZF: 290, Z0: 210, Z1: 150, Z2: 120, Z3: 100}, level_tolerance_span: 500,
     ours: {end_distance: "Not printed; that of the TR rail of the same size and pitch.",
     max_length: "Not printed; the longest rail in the table of running parallelism.",
     bolt: "Not printed; the metric thread that the hole and its counterbore fit."}}
  - {model: CR45, size: 45, width: 45, height: 31.1, pitch: 105, end_distance: 22.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 9.6, max_length: 4000,
     max_length_with: {accuracy=SP: 2000, accuracy=UP: 1000}, bolt: M12, bottom_thread: M12,
     bottom_thread_depth: 20, rail_shoulder_height: 8.7, block_shoulder_height: 12, rail_corner_radius: 1.6,
     block_corner_radius: 1.6, parallelism_tolerance: {ZF: 85, Z0: 60, Z1: 40, Z2: 35, Z3: 25},
     level_tolerance: {ZF: 350, Z0: 250, Z1: 170, Z2: 140, Z3: 100}, level_tolerance_span: 500,
     ours: {end_distance: "Not printed; that of the TR rail of the same size and pitch.",
     max_length: "Not printed; the longest rail in the table of running parallelism.",
     bolt: "Not printed; the metric thread that the hole and its counterbore fit."}}
  - {model: CR55, size: 55, width: 53, height: 38, pitch: 120, end_distance: 30, hole_diameter: 16,
     counterbore_diameter: 23, counterbore_depth: 20, mass_per_metre: 13.8, max_length: 4000,
     max_length_with: {accuracy=SP: 2000, accuracy=UP: 1000}, bolt: M14, bottom_thread: M14,
     bottom_thread_depth: 24, rail_shoulder_height: 11.8, block_shoulder_height: 17, rail_corner_radius: 1.6,
     block_corner_radius: 1.6, parallelism_tolerance: {ZF: 95, Z0: 70, Z1: 50, Z2: 45, Z3: 30},
     level_tolerance: {ZF: 420, Z0: 300, Z1: 210, Z2: 170, Z3: 125}, level_tolerance_span: 500,
     ours: {end_distance: "Not printed; that of the TR rail of the same size and pitch.",
     max_length: "Not printed; the longest rail in the table of running parallelism.",
     bolt: "Not printed; the metric thread that the hole and its counterbore fit."}}
blocks:
  - {model: CRH15VN, rail: CR15, form: square, height: 28, width: 34, length: 58.6, body_length: 40.2,
     clearance: 3.3, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 6, nipple: M4x0.7, nipple_length: 5.7, dynamic_rating: 1173, static_rating: 2000,
     roll_moment: 13878, pitch_moment: 11939, yaw_moment: 11939, mass: 0.19, seal_lengths: {XNB: 58.6,
     UNB: 58.6, DUB: 64.6, ZNB: 64.6, SUB: 60.4, SZB: 66.4, ZUB: 60.4, DSB: 66.4}}
  - {model: CRH20VN, rail: CR20, form: square, height: 30, width: 44, length: 70.1, body_length: 48.5,
     clearance: 4.5, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, thread: M5,
     thread_depth: 6.5, nipple: M6x1, nipple_length: 12.3, dynamic_rating: 1806, static_rating: 3112,
     roll_moment: 29082, pitch_moment: 22449, yaw_moment: 22449, mass: 0.31, seal_lengths: {XNB: 70.1,
     UNB: 70.1, DUB: 77.1, ZNB: 77.1, SUB: 72.5, SZB: 79.5, ZUB: 72.5, DSB: 79.5}}
  - {model: CRH20VL, rail: CR20, form: square, height: 30, width: 44, length: 82.9, body_length: 61.3,
     clearance: 4.5, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, thread: M5,
     thread_depth: 6.5, nipple: M6x1, nipple_length: 12.3, dynamic_rating: 2347, static_rating: 4031,
     roll_moment: 37653, pitch_moment: 36837, yaw_moment: 36837, mass: 0.36, seal_lengths: {XNB: 82.9,
     UNB: 82.9, DUB: 89.9, ZNB: 89.9, SUB: 85.3, SZB: 92.3, ZUB: 85.3, DSB: 92.3}}
  - {model: CRH20VE, rail: CR20, form: square, height: 30, width: 44, length: 98.1, body_length: 76.5,
     clearance: 4.5, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 50, thread: M5,
     thread_depth: 6.5, nipple: M6x1, nipple_length: 12.3, dynamic_rating: 2786, static_rating: 4990,
     roll_moment: 46531, pitch_moment: 56837, yaw_moment: 56837, mass: 0.47, seal_lengths: {XNB: 98.1,
     UNB: 98.1, DUB: 105.1, ZNB: 105.1, SUB: 100.5, SZB: 107.5, ZUB: 100.5, DSB: 107.5}}
  - {model: CRH25VN, rail: CR25, form: square, height: 40, width: 48, length: 79.2, body_length: 57.5,
     clearance: 5.8, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 9, nipple: M6x1, nipple_length: 12.2, dynamic_rating: 2531, static_rating: 4194,
     roll_moment: 44898, pitch_moment: 35918, yaw_moment: 35918, mass: 0.45, seal_lengths: {XNB: 79.2,
     UNB: 79.2, DUB: 86.2, ZNB: 86.2, SUB: 82.1, SZB: 89.1, ZUB: 82.1, DSB: 89.1}}
  - {model: CRH25VL, rail: CR25, form: square, height: 40, width: 48, length: 93.9, body_length: 72.2,
     clearance: 5.8, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 9, nipple: M6x1, nipple_length: 12.2, dynamic_rating: 3255, static_rating: 5388,
     roll_moment: 57755, pitch_moment: 57959, yaw_moment: 57959, mass: 0.66, seal_lengths: {XNB: 93.9,
     UNB: 93.9, DUB: 100.9, ZNB: 100.9, SUB: 96.8, SZB: 103.8, ZUB: 96.8, DSB: 103.8}}
  - {model: CRH25VE, rail: CR25, form: square, height: 40, width: 48, length: 108.6, body_length: 86.9,
     clearance: 5.8, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 9, nipple: M6x1, nipple_length: 12.2, dynamic_rating: 3673, static_rating: 6459,
     roll_moment: 69286, pitch_moment: 83571, yaw_moment: 83571, mass: 0.8, seal_lengths: {XNB: 108.6,
     UNB: 108.6, DUB: 115.6, ZNB: 115.6, SUB: 111.5, SZB: 118.5, ZUB: 111.5, DSB: 118.5}}
  - {model: CRH30VN, rail: CR30, form: square, height: 45, width: 60, length: 94.8, body_length: 67.8,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 12, nipple: M6x1, nipple_length: 11.7, dynamic_rating: 3745, static_rating: 5571,
     roll_moment: 72041, pitch_moment: 56224, yaw_moment: 56224, mass: 0.91, seal_lengths: {XNB: 94.8,
     UNB: 94.8, DUB: 102.8, ZNB: 102.8, SUB: 97.4, SZB: 105.4, ZUB: 97.4, DSB: 105.4}}
  - {model: CRH30VL, rail: CR30, form: square, height: 45, width: 60, length: 105, body_length: 78,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 12, nipple: M6x1, nipple_length: 11.7, dynamic_rating: 4847, static_rating: 7214,
     roll_moment: 93367, pitch_moment: 83776, yaw_moment: 83776, mass: 1.04, seal_lengths: {XNB: 105,
     UNB: 105, DUB: 113, ZNB: 113, SUB: 107.6, SZB: 115.6, ZUB: 107.6, DSB: 115.6}}
  - {model: CRH30VE, rail: CR30, form: square, height: 45, width: 60, length: 130.5, body_length: 103.5,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 12, nipple: M6x1, nipple_length: 11.7, dynamic_rating: 5398, static_rating: 8847,
     roll_moment: 114490, pitch_moment: 136327, yaw_moment: 136327, mass: 1.36, seal_lengths: {XNB: 130.5,
     UNB: 130.5, DUB: 138.5, ZNB: 138.5, SUB: 133.1, SZB: 141.1, ZUB: 133.1, DSB: 141.1}}
  - {model: CRH35VN, rail: CR35, form: square, height: 55, width: 70, length: 111.5, body_length: 80.5,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple: M6x1, nipple_length: 11.5, dynamic_rating: 5337, static_rating: 8276,
     roll_moment: 130816, pitch_moment: 99184, yaw_moment: 99184, mass: 1.5, seal_lengths: {XNB: 111.5,
     UNB: 111.5, DUB: 120.5, ZNB: 120.5, SUB: 114.1, SZB: 123.1, ZUB: 114.1, DSB: 123.1}}
  - {model: CRH35VL, rail: CR35, form: square, height: 55, width: 70, length: 123.5, body_length: 92.5,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple: M6x1, nipple_length: 11.5, dynamic_rating: 6673, static_rating: 10347,
     roll_moment: 163469, pitch_moment: 142449, yaw_moment: 142449, mass: 1.8, seal_lengths: {XNB: 123.5,
     UNB: 123.5, DUB: 132.5, ZNB: 132.5, SUB: 126.1, SZB: 135.1, ZUB: 126.1, DSB: 135.1}}
  - {model: CRH35VE, rail: CR35, form: square, height: 55, width: 70, length: 153.5, body_length: 122.5,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, nipple: M6x1, nipple_length: 11.5, dynamic_rating: 7337, static_rating: 12786,
     roll_moment: 202143, pitch_moment: 233265, yaw_moment: 233265, mass: 2.34, seal_lengths: {XNB: 153.5,
     UNB: 153.5, DUB: 162.5, ZNB: 162.5, SUB: 156.1, SZB: 165.1, ZUB: 156.1, DSB: 165.1}}
  - {model: CRH45VN, rail: CR45, form: square, height: 70, width: 86, length: 129, body_length: 94,
     clearance: 8.9, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 18, nipple: M8x1.25, nipple_length: 10.8, dynamic_rating: 7306, static_rating: 11112,
     roll_moment: 234694, pitch_moment: 155510, yaw_moment: 155510, mass: 2.28,
     seal_lengths: {XNB: 129, UNB: 129, DUB: 139, ZNB: 139, SUB: 132, SZB: 142, ZUB: 132, DSB: 142}}
  - {model: CRH45VL, rail: CR45, form: square, height: 70, width: 86, length: 145, body_length: 110,
     clearance: 8.9, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 18, nipple: M8x1.25, nipple_length: 10.8, dynamic_rating: 8684, static_rating: 13214,
     roll_moment: 279184, pitch_moment: 216531, yaw_moment: 216531, mass: 2.67,
     seal_lengths: {XNB: 145, UNB: 145, DUB: 155, ZNB: 155, SUB: 148, SZB: 158, ZUB: 148, DSB: 158}}
  - {model: CRH45VE, rail: CR45, form: square, height: 70, width: 86, length: 174, body_length: 139,
     clearance: 8.9, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 18, nipple: M8x1.25, nipple_length: 10.8, dynamic_rating: 10041, static_rating: 16663,
     roll_moment: 351939, pitch_moment: 344796, yaw_moment: 344796, mass: 3.35,
     seal_lengths: {XNB: 174, UNB: 174, DUB: 184, ZNB: 184, SUB: 177, SZB: 187, ZUB: 177, DSB: 187}}
  - {model: CRH55VN, rail: CR55, form: square, height: 80, width: 100, length: 155, body_length: 116,
     clearance: 12.7, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 22, nipple: M8x1.25, nipple_length: 10.8, dynamic_rating: 8796, static_rating: 13612,
     roll_moment: 337041, pitch_moment: 235102, yaw_moment: 235102, mass: 3.42, seal_lengths: {XNB: 155,
     UNB: 155, DUB: 165, ZNB: 165, SUB: 157.6, SZB: 167.6, ZUB: 157.6, DSB: 167.6}}
  - {model: CRH55VL, rail: CR55, form: square, height: 80, width: 100, length: 193, body_length: 154,
     clearance: 12.7, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 22, nipple: M8x1.25, nipple_length: 10.8, dynamic_rating: 11867, static_rating: 18255,
     roll_moment: 451837, pitch_moment: 418469, yaw_moment: 418469, mass: 4.57, seal_lengths: {XNB: 193,
     UNB: 193, DUB: 203, ZNB: 203, SUB: 195.6, SZB: 205.6, ZUB: 195.6, DSB: 205.6}}
  - {model: CRH55VE, rail: CR55, form: square, height: 80, width: 100, length: 210, body_length: 171,
     clearance: 12.7, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 22, nipple: M8x1.25, nipple_length: 10.8, dynamic_rating: 16092, static_rating: 25878,
     roll_moment: 640714, pitch_moment: 658980, yaw_moment: 658980, mass: 5.08, seal_lengths: {XNB: 210,
     UNB: 210, DUB: 220, ZNB: 220, SUB: 212.6, SZB: 222.6, ZUB: 212.6, DSB: 222.6},
     note: "Caution: the ratings are as printed, and may be too high. C is 36 % and C0 42 % above those of
       the L block, on a body that is 11 % longer."}
  - {model: CRH15FN, rail: CR15, form: flanged, height: 24, width: 47, length: 58.6, body_length: 40.2,
     clearance: 3.3, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     thread_depth: 7, through_hole: 4.4, flange_thickness: 7.5, nipple: M4x0.7, nipple_length: 5.7,
     dynamic_rating: 1173, static_rating: 2000, roll_moment: 13878, pitch_moment: 11939, yaw_moment: 11939,
     mass: 0.21, seal_lengths: {XNB: 58.6, UNB: 58.6, DUB: 64.6, ZNB: 64.6, SUB: 60.4, SZB: 66.4, ZUB: 60.4,
     DSB: 66.4}}
  - {model: CRH15FL, rail: CR15, form: flanged, height: 24, width: 47, length: 66.1, body_length: 47.7,
     clearance: 3.3, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     thread_depth: 7, through_hole: 4.4, flange_thickness: 7.5, nipple: M4x0.7, nipple_length: 5.7,
     dynamic_rating: 1418, static_rating: 2418, roll_moment: 16735, pitch_moment: 17245, yaw_moment: 17245,
     mass: 0.23, seal_lengths: {XNB: 66.1, UNB: 66.1, DUB: 72.1, ZNB: 72.1, SUB: 67.9, SZB: 73.9, ZUB: 67.9,
     DSB: 73.9}}
  - {model: CRH20FN, rail: CR20, form: flanged, height: 30, width: 63, length: 70.1, body_length: 48.5,
     clearance: 4.5, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     thread_depth: 8.5, through_hole: 5.4, flange_thickness: 9, nipple: M6x1, nipple_length: 12.3,
     dynamic_rating: 1806, static_rating: 3112, roll_moment: 29082, pitch_moment: 22449, yaw_moment: 22449,
     mass: 0.4, seal_lengths: {XNB: 70.1, UNB: 70.1, DUB: 77.1, ZNB: 77.1, SUB: 72.5, SZB: 79.5, ZUB: 72.5,
     DSB: 79.5}}
  - {model: CRH20FL, rail: CR20, form: flanged, height: 30, width: 63, length: 82.9, body_length: 61.3,
     clearance: 4.5, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     thread_depth: 8.5, through_hole: 5.4, flange_thickness: 9, nipple: M6x1, nipple_length: 12.3,
     dynamic_rating: 2347, static_rating: 4031, roll_moment: 37653, pitch_moment: 36837, yaw_moment: 36837,
     mass: 0.46, seal_lengths: {XNB: 82.9, UNB: 82.9, DUB: 89.9, ZNB: 89.9, SUB: 85.3, SZB: 92.3, ZUB: 85.3,
     DSB: 92.3}}
  - {model: CRH20FE, rail: CR20, form: flanged, height: 30, width: 63, length: 98.1, body_length: 76.5,
     clearance: 4.5, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     thread_depth: 8.5, through_hole: 5.4, flange_thickness: 9, nipple: M6x1, nipple_length: 12.3,
     dynamic_rating: 2786, static_rating: 4990, roll_moment: 46531, pitch_moment: 56837, yaw_moment: 56837,
     mass: 0.61, seal_lengths: {XNB: 98.1, UNB: 98.1, DUB: 105.1, ZNB: 105.1, SUB: 100.5, SZB: 107.5,
     ZUB: 100.5, DSB: 107.5}}
  - {model: CRH25FN, rail: CR25, form: flanged, height: 36, width: 70, length: 79.2, body_length: 57.5,
     clearance: 5.8, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     thread_depth: 9.6, through_hole: 6.8, flange_thickness: 10.1, nipple: M6x1, nipple_length: 12.2,
     dynamic_rating: 2531, static_rating: 4194, roll_moment: 44898, pitch_moment: 35918, yaw_moment: 35918,
     mass: 0.57, seal_lengths: {XNB: 79.2, UNB: 79.2, DUB: 86.2, ZNB: 86.2, SUB: 82.1, SZB: 89.1, ZUB: 82.1,
     DSB: 89.1}}
  - {model: CRH25FL, rail: CR25, form: flanged, height: 36, width: 70, length: 93.9, body_length: 72.2,
     clearance: 5.8, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     thread_depth: 9.6, through_hole: 6.8, flange_thickness: 10.1, nipple: M6x1, nipple_length: 12.2,
     dynamic_rating: 3255, static_rating: 5388, roll_moment: 57755, pitch_moment: 57959, yaw_moment: 57959,
     mass: 0.72, seal_lengths: {XNB: 93.9, UNB: 93.9, DUB: 100.9, ZNB: 100.9, SUB: 96.8, SZB: 103.8,
     ZUB: 96.8, DSB: 103.8}}
  - {model: CRH25FE, rail: CR25, form: flanged, height: 36, width: 70, length: 108.6, body_length: 86.9,
     clearance: 5.8, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     thread_depth: 9.6, through_hole: 6.8, flange_thickness: 10.1, nipple: M6x1, nipple_length: 12.2,
     dynamic_rating: 3673, static_rating: 6459, roll_moment: 69286, pitch_moment: 83571, yaw_moment: 83571,
     mass: 0.89, seal_lengths: {XNB: 108.6, UNB: 108.6, DUB: 115.6, ZNB: 115.6, SUB: 111.5, SZB: 118.5,
     ZUB: 111.5, DSB: 118.5}}
  - {model: CRH30FS, rail: CR30, form: flanged, height: 42, width: 90, length: 64.2, body_length: 37.2,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, thread: M10, thread_depth: 11.5,
     through_hole: 8.6, flange_thickness: 12, nipple: M6x1, nipple_length: 11.7, dynamic_rating: 1857,
     static_rating: 2755, roll_moment: 35714, pitch_moment: 15306, yaw_moment: 15306, mass: 0.8,
     seal_lengths: {XNB: 64.2, UNB: 64.2, DUB: 72.2, ZNB: 72.2, SUB: 66.8, SZB: 74.8, ZUB: 66.8, DSB: 74.8}}
  - {model: CRH30FN, rail: CR30, form: flanged, height: 42, width: 90, length: 94.8, body_length: 67.8,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     thread_depth: 11.5, through_hole: 8.6, flange_thickness: 12, nipple: M6x1, nipple_length: 11.7,
     dynamic_rating: 3745, static_rating: 5571, roll_moment: 72041, pitch_moment: 56224, yaw_moment: 56224,
     mass: 1.1, seal_lengths: {XNB: 94.8, UNB: 94.8, DUB: 102.8, ZNB: 102.8, SUB: 97.4, SZB: 105.4, ZUB: 97.4,
     DSB: 105.4}}
  - {model: CRH30FL, rail: CR30, form: flanged, height: 42, width: 90, length: 105, body_length: 78,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     thread_depth: 11.5, through_hole: 8.6, flange_thickness: 12, nipple: M6x1, nipple_length: 11.7,
     dynamic_rating: 4847, static_rating: 7214, roll_moment: 93367, pitch_moment: 83776, yaw_moment: 83776,
     mass: 1.34, seal_lengths: {XNB: 105, UNB: 105, DUB: 113, ZNB: 113, SUB: 107.6, SZB: 115.6, ZUB: 107.6,
     DSB: 115.6}}
  - {model: CRH30FE, rail: CR30, form: flanged, height: 42, width: 90, length: 130.5, body_length: 103.5,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     thread_depth: 11.5, through_hole: 8.6, flange_thickness: 12, nipple: M6x1, nipple_length: 11.7,
     dynamic_rating: 5398, static_rating: 8847, roll_moment: 114490, pitch_moment: 136327, yaw_moment: 136327,
     mass: 1.66, seal_lengths: {XNB: 130.5, UNB: 130.5, DUB: 138.5, ZNB: 138.5, SUB: 133.1, SZB: 141.1,
     ZUB: 133.1, DSB: 141.1}}
  - {model: CRH35FS, rail: CR35, form: flanged, height: 48, width: 100, length: 75.5, body_length: 44.5,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, thread: M10, thread_depth: 13.5,
     through_hole: 8.6, flange_thickness: 14, nipple: M6x1, nipple_length: 11.5, dynamic_rating: 2673,
     static_rating: 4153, roll_moment: 65612, pitch_moment: 27449, yaw_moment: 27449, mass: 1,
     seal_lengths: {XNB: 75.5, UNB: 75.5, DUB: 84.5, ZNB: 84.5, SUB: 78.1, SZB: 87.1, ZUB: 78.1, DSB: 87.1}}
  - {model: CRH35FN, rail: CR35, form: flanged, height: 48, width: 100, length: 111.5, body_length: 80.5,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     thread_depth: 13.5, through_hole: 8.6, flange_thickness: 14, nipple: M6x1, nipple_length: 11.5,
     dynamic_rating: 5337, static_rating: 8276, roll_moment: 130816, pitch_moment: 99184, yaw_moment: 99184,
     mass: 1.5, seal_lengths: {XNB: 111.5, UNB: 111.5, DUB: 120.5, ZNB: 120.5, SUB: 114.1, SZB: 123.1,
     ZUB: 114.1, DSB: 123.1}}
  - {model: CRH35FL, rail: CR35, form: flanged, height: 48, width: 100, length: 123.5, body_length: 92.5,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     thread_depth: 13.5, through_hole: 8.6, flange_thickness: 14, nipple: M6x1, nipple_length: 11.5,
     dynamic_rating: 6673, static_rating: 10347, roll_moment: 163469, pitch_moment: 142449,
     yaw_moment: 142449, mass: 1.9, seal_lengths: {XNB: 123.5, UNB: 123.5, DUB: 132.5, ZNB: 132.5, SUB: 126.1,
     SZB: 135.1, ZUB: 126.1, DSB: 135.1}}
  - {model: CRH35FE, rail: CR35, form: flanged, height: 48, width: 100, length: 153.5, body_length: 122.5,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     thread_depth: 13.5, through_hole: 8.6, flange_thickness: 14, nipple: M6x1, nipple_length: 11.5,
     dynamic_rating: 7337, static_rating: 12786, roll_moment: 202143, pitch_moment: 233265,
     yaw_moment: 233265, mass: 2.54, seal_lengths: {XNB: 153.5, UNB: 153.5, DUB: 162.5, ZNB: 162.5,
     SUB: 156.1, SZB: 165.1, ZUB: 156.1, DSB: 165.1}}
  - {model: CRH45FL, rail: CR45, form: flanged, height: 60, width: 120, length: 145, body_length: 110,
     clearance: 8.9, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     thread_depth: 15.5, through_hole: 10.6, flange_thickness: 16, nipple: M8x1.25, nipple_length: 10.8,
     dynamic_rating: 8684, static_rating: 13214, roll_moment: 279184, pitch_moment: 216531,
     yaw_moment: 216531, mass: 2.68,
     seal_lengths: {XNB: 145, UNB: 145, DUB: 155, ZNB: 155, SUB: 148, SZB: 158, ZUB: 148, DSB: 158}}
  - {model: CRH45FE, rail: CR45, form: flanged, height: 60, width: 120, length: 174, body_length: 139,
     clearance: 8.9, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     thread_depth: 15.5, through_hole: 10.6, flange_thickness: 16, nipple: M8x1.25, nipple_length: 10.8,
     dynamic_rating: 10041, static_rating: 16663, roll_moment: 351939, pitch_moment: 344796,
     yaw_moment: 344796, mass: 3.42,
     seal_lengths: {XNB: 174, UNB: 174, DUB: 184, ZNB: 184, SUB: 177, SZB: 187, ZUB: 177, DSB: 187}}
  - {model: CRH55FN, rail: CR55, form: flanged, height: 70, width: 140, length: 155, body_length: 116,
     clearance: 12.7, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     thread_depth: 18.5, through_hole: 12.6, flange_thickness: 19, nipple: M8x1.25, nipple_length: 10.8,
     dynamic_rating: 8796, static_rating: 13612, roll_moment: 337041, pitch_moment: 235102,
     yaw_moment: 235102, mass: 3.44, seal_lengths: {XNB: 155, UNB: 155, DUB: 165, ZNB: 165, SUB: 157.6,
     SZB: 167.6, ZUB: 157.6, DSB: 167.6}}
  - {model: CRH55FL, rail: CR55, form: flanged, height: 70, width: 140, length: 193, body_length: 154,
     clearance: 12.7, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     thread_depth: 18.5, through_hole: 12.6, flange_thickness: 19, nipple: M8x1.25, nipple_length: 10.8,
     dynamic_rating: 11867, static_rating: 18255, roll_moment: 451837, pitch_moment: 418469,
     yaw_moment: 418469, mass: 4.63, seal_lengths: {XNB: 193, UNB: 193, DUB: 203, ZNB: 203, SUB: 195.6,
     SZB: 205.6, ZUB: 195.6, DSB: 205.6}}
  - {model: CRH55FE, rail: CR55, form: flanged, height: 70, width: 140, length: 210, body_length: 171,
     clearance: 12.7, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     thread_depth: 18.5, through_hole: 12.6, flange_thickness: 19, nipple: M8x1.25, nipple_length: 10.8,
     dynamic_rating: 16092, static_rating: 25878, roll_moment: 640714, pitch_moment: 658980,
     yaw_moment: 658980, mass: 5.16, seal_lengths: {XNB: 210, UNB: 210, DUB: 220, ZNB: 220, SUB: 212.6,
     SZB: 222.6, ZUB: 212.6, DSB: 222.6},
     note: "Caution: the ratings are as printed, and may be too high. C is 36 % and C0 42 % above those of
       the L block, on a body that is 11 % longer."}
  - {model: CRS15VS, rail: CR15, form: square, height: 24, width: 34, length: 40.6, body_length: 22.2,
     clearance: 3.3, side_offset: 9.5, hole_spacing_across: 26, thread: M4, thread_depth: 4.8, nipple: M4x0.7,
     nipple_length: 5.7, dynamic_rating: 582, static_rating: 1000, roll_moment: 6939, pitch_moment: 3265,
     yaw_moment: 3265, mass: 0.1, seal_lengths: {XNB: 40.6, UNB: 40.6, DUB: 46.6, ZNB: 46.6, SUB: 42.4,
     SZB: 48.4, ZUB: 42.4, DSB: 48.4}}
  - {model: CRS15VN, rail: CR15, form: square, height: 24, width: 34, length: 58.6, body_length: 40.2,
     clearance: 3.3, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 4.8, nipple: M4x0.7, nipple_length: 5.7, dynamic_rating: 1173, static_rating: 2000,
     roll_moment: 13878, pitch_moment: 11939, yaw_moment: 11939, mass: 0.17, seal_lengths: {XNB: 58.6,
     UNB: 58.6, DUB: 64.6, ZNB: 64.6, SUB: 60.4, SZB: 66.4, ZUB: 60.4, DSB: 66.4}}
  - {model: CRS15VL, rail: CR15, form: square, height: 24, width: 34, length: 66.1, body_length: 47.7,
     clearance: 3.3, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 4.8, nipple: M4x0.7, nipple_length: 5.7, dynamic_rating: 1418, static_rating: 2418,
     roll_moment: 16735, pitch_moment: 17245, yaw_moment: 17245, mass: 0.18, seal_lengths: {XNB: 66.1,
     UNB: 66.1, DUB: 72.1, ZNB: 72.1, SUB: 67.9, SZB: 73.9, ZUB: 67.9, DSB: 73.9}}
  - {model: CRS20VS, rail: CR20, form: square, height: 28, width: 42, length: 49.1, body_length: 27.5,
     clearance: 4.5, side_offset: 11, hole_spacing_across: 32, thread: M5, thread_depth: 5.5, nipple: M6x1,
     nipple_length: 12.3, dynamic_rating: 929, static_rating: 1602, roll_moment: 14898, pitch_moment: 6531,
     yaw_moment: 6531, mass: 0.17, seal_lengths: {XNB: 49.1, UNB: 49.1, DUB: 56.1, ZNB: 56.1, SUB: 51.5,
     SZB: 58.5, ZUB: 51.5, DSB: 58.5}}
  - {model: CRS20VN, rail: CR20, form: square, height: 28, width: 42, length: 70.1, body_length: 48.5,
     clearance: 4.5, side_offset: 11, hole_spacing_across: 32, hole_spacing_along: 32, thread: M5,
     thread_depth: 5.5, nipple: M6x1, nipple_length: 12.3, dynamic_rating: 1806, static_rating: 3112,
     roll_moment: 29082, pitch_moment: 22449, yaw_moment: 22449, mass: 0.26, seal_lengths: {XNB: 70.1,
     UNB: 70.1, DUB: 77.1, ZNB: 77.1, SUB: 72.5, SZB: 79.5, ZUB: 72.5, DSB: 79.5}}
  - {model: CRS25VS, rail: CR25, form: square, height: 33, width: 48, length: 54, body_length: 32.3,
     clearance: 5.8, side_offset: 12.5, hole_spacing_across: 35, thread: M6, thread_depth: 6.8, nipple: M6x1,
     nipple_length: 12.2, dynamic_rating: 1296, static_rating: 2143, roll_moment: 22959, pitch_moment: 10306,
     yaw_moment: 10306, mass: 0.21,
     seal_lengths: {XNB: 54, UNB: 54, DUB: 61, ZNB: 61, SUB: 56.9, SZB: 63.9, ZUB: 56.9, DSB: 63.9}}
  - {model: CRS25VN, rail: CR25, form: square, height: 33, width: 48, length: 79.2, body_length: 57.5,
     clearance: 5.8, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 6.8, nipple: M6x1, nipple_length: 12.2, dynamic_rating: 2531, static_rating: 4194,
     roll_moment: 44898, pitch_moment: 35918, yaw_moment: 35918, mass: 0.38, seal_lengths: {XNB: 79.2,
     UNB: 79.2, DUB: 86.2, ZNB: 86.2, SUB: 82.1, SZB: 89.1, ZUB: 82.1, DSB: 89.1}}
  - {model: CRS30VS, rail: CR30, form: square, height: 42, width: 60, length: 64.2, body_length: 37.2,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, thread: M8, thread_depth: 10, nipple: M6x1,
     nipple_length: 11.7, dynamic_rating: 1857, static_rating: 2755, roll_moment: 35714, pitch_moment: 15306,
     yaw_moment: 15306, mass: 0.5, seal_lengths: {XNB: 64.2, UNB: 64.2, DUB: 72.2, ZNB: 72.2, SUB: 66.8,
     SZB: 74.8, ZUB: 66.8, DSB: 74.8}}
  - {model: CRS30VN, rail: CR30, form: square, height: 42, width: 60, length: 94.8, body_length: 67.8,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, nipple: M6x1, nipple_length: 11.7, dynamic_rating: 3745, static_rating: 5571,
     roll_moment: 72041, pitch_moment: 56224, yaw_moment: 56224, mass: 0.8, seal_lengths: {XNB: 94.8,
     UNB: 94.8, DUB: 102.8, ZNB: 102.8, SUB: 97.4, SZB: 105.4, ZUB: 97.4, DSB: 105.4}}
  - {model: CRS30VL, rail: CR30, form: square, height: 42, width: 60, length: 105, body_length: 78,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, nipple: M6x1, nipple_length: 11.7, dynamic_rating: 4847, static_rating: 7214,
     roll_moment: 93367, pitch_moment: 83776, yaw_moment: 83776, mass: 0.94, seal_lengths: {XNB: 105,
     UNB: 105, DUB: 113, ZNB: 113, SUB: 107.6, SZB: 115.6, ZUB: 107.6, DSB: 115.6}}
  - {model: CRS30VE, rail: CR30, form: square, height: 42, width: 60, length: 130.5, body_length: 103.5,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, nipple: M6x1, nipple_length: 11.7, dynamic_rating: 5398, static_rating: 8847,
     roll_moment: 114490, pitch_moment: 136327, yaw_moment: 136327, mass: 1.16, seal_lengths: {XNB: 130.5,
     UNB: 130.5, DUB: 138.5, ZNB: 138.5, SUB: 133.1, SZB: 141.1, ZUB: 133.1, DSB: 141.1}}
  - {model: CRS35VS, rail: CR35, form: square, height: 48, width: 70, length: 75.5, body_length: 44.5,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, thread: M8, thread_depth: 10, nipple: M6x1,
     nipple_length: 11.5, dynamic_rating: 2673, static_rating: 4153, roll_moment: 65612, pitch_moment: 27449,
     yaw_moment: 27449, mass: 0.8, seal_lengths: {XNB: 75.5, UNB: 75.5, DUB: 84.5, ZNB: 84.5, SUB: 78.1,
     SZB: 87.1, ZUB: 78.1, DSB: 87.1}}
  - {model: CRS35VN, rail: CR35, form: square, height: 48, width: 70, length: 111.5, body_length: 80.5,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 10, nipple: M6x1, nipple_length: 11.5, dynamic_rating: 5337, static_rating: 8276,
     roll_moment: 130816, pitch_moment: 99184, yaw_moment: 99184, mass: 1.2, seal_lengths: {XNB: 111.5,
     UNB: 111.5, DUB: 120.5, ZNB: 120.5, SUB: 114.1, SZB: 123.1, ZUB: 114.1, DSB: 123.1}}
  - {model: CRS35VL, rail: CR35, form: square, height: 48, width: 70, length: 123.5, body_length: 92.5,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 10, nipple: M6x1, nipple_length: 11.5, dynamic_rating: 6673, static_rating: 10347,
     roll_moment: 163469, pitch_moment: 142449, yaw_moment: 142449, mass: 1.4, seal_lengths: {XNB: 123.5,
     UNB: 123.5, DUB: 132.5, ZNB: 132.5, SUB: 126.1, SZB: 135.1, ZUB: 126.1, DSB: 135.1}}
  - {model: CRS35VE, rail: CR35, form: square, height: 48, width: 70, length: 153.5, body_length: 122.5,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 10, nipple: M6x1, nipple_length: 11.5, dynamic_rating: 7337, static_rating: 12786,
     roll_moment: 202143, pitch_moment: 233265, yaw_moment: 233265, mass: 1.84, seal_lengths: {XNB: 153.5,
     UNB: 153.5, DUB: 162.5, ZNB: 162.5, SUB: 156.1, SZB: 165.1, ZUB: 156.1, DSB: 165.1}}
  - {model: CRS45VN, rail: CR45, form: square, height: 60, width: 86, length: 129, body_length: 94,
     clearance: 8.9, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 15.5, nipple: M8x1.25, nipple_length: 10.8, dynamic_rating: 7306, static_rating: 11112,
     roll_moment: 234694, pitch_moment: 155510, yaw_moment: 155510, mass: 1.64,
     seal_lengths: {XNB: 129, UNB: 129, DUB: 139, ZNB: 139, SUB: 132, SZB: 142, ZUB: 132, DSB: 142}}
  - {model: CRS45VL, rail: CR45, form: square, height: 60, width: 86, length: 145, body_length: 110,
     clearance: 8.9, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 15.5, nipple: M8x1.25, nipple_length: 10.8, dynamic_rating: 8684, static_rating: 13214,
     roll_moment: 279184, pitch_moment: 216531, yaw_moment: 216531, mass: 1.93,
     seal_lengths: {XNB: 145, UNB: 145, DUB: 155, ZNB: 155, SUB: 148, SZB: 158, ZUB: 148, DSB: 158}}
  - {model: CRS45VE, rail: CR45, form: square, height: 60, width: 86, length: 174, body_length: 139,
     clearance: 8.9, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 15.5, nipple: M8x1.25, nipple_length: 10.8, dynamic_rating: 10041, static_rating: 16663,
     roll_moment: 351939, pitch_moment: 344796, yaw_moment: 344796, mass: 2.42,
     seal_lengths: {XNB: 174, UNB: 174, DUB: 184, ZNB: 184, SUB: 177, SZB: 187, ZUB: 177, DSB: 187}}
  - {model: CRS55VN, rail: CR55, form: square, height: 70, width: 100, length: 155, body_length: 116,
     clearance: 12.7, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 18, nipple: M8x1.25, nipple_length: 10.8, dynamic_rating: 8796, static_rating: 13612,
     roll_moment: 337041, pitch_moment: 235102, yaw_moment: 235102, mass: 2.67, seal_lengths: {XNB: 155,
     UNB: 155, DUB: 165, ZNB: 165, SUB: 157.6, SZB: 167.6, ZUB: 157.6, DSB: 167.6}}
  - {model: CRS55VL, rail: CR55, form: square, height: 70, width: 100, length: 193, body_length: 154,
     clearance: 12.7, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 18, nipple: M8x1.25, nipple_length: 10.8, dynamic_rating: 11867, static_rating: 18255,
     roll_moment: 451837, pitch_moment: 418469, yaw_moment: 418469, mass: 3.57, seal_lengths: {XNB: 193,
     UNB: 193, DUB: 203, ZNB: 203, SUB: 195.6, SZB: 205.6, ZUB: 195.6, DSB: 205.6}}
  - {model: CRS55VE, rail: CR55, form: square, height: 70, width: 100, length: 210, body_length: 171,
     clearance: 12.7, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 18, nipple: M8x1.25, nipple_length: 10.8, dynamic_rating: 16092, static_rating: 25878,
     roll_moment: 640714, pitch_moment: 658980, yaw_moment: 658980, mass: 3.97, seal_lengths: {XNB: 210,
     UNB: 210, DUB: 220, ZNB: 220, SUB: 212.6, SZB: 222.6, ZUB: 212.6, DSB: 222.6},
     note: "Caution: the ratings are as printed, and may be too high. C is 36 % and C0 42 % above those of
       the L block, on a body that is 11 % longer."}
  - {model: CRS15FS, rail: CR15, form: flanged, height: 24, width: 52, length: 40.6, body_length: 22.2,
     clearance: 3.3, side_offset: 18.5, hole_spacing_across: 41, thread: M5, thread_depth: 7,
     through_hole: 4.4, flange_thickness: 7.5, nipple: M4x0.7, nipple_length: 5.7, dynamic_rating: 582,
     static_rating: 1000, roll_moment: 6939, pitch_moment: 3265, yaw_moment: 3265, mass: 0.12,
     seal_lengths: {XNB: 40.6, UNB: 40.6, DUB: 46.6, ZNB: 46.6, SUB: 42.4, SZB: 48.4, ZUB: 42.4, DSB: 48.4}}
  - {model: CRS15FN, rail: CR15, form: flanged, height: 24, width: 52, length: 58.6, body_length: 40.2,
     clearance: 3.3, side_offset: 18.5, hole_spacing_across: 41, hole_spacing_along: 26, thread: M5,
     thread_depth: 7, through_hole: 4.4, flange_thickness: 7.5, nipple: M4x0.7, nipple_length: 5.7,
     dynamic_rating: 1173, static_rating: 2000, roll_moment: 13878, pitch_moment: 11939, yaw_moment: 11939,
     mass: 0.19, seal_lengths: {XNB: 58.6, UNB: 58.6, DUB: 64.6, ZNB: 64.6, SUB: 60.4, SZB: 66.4, ZUB: 60.4,
     DSB: 66.4}}
  - {model: CRS20FS, rail: CR20, form: flanged, height: 28, width: 59, length: 49.1, body_length: 27.5,
     clearance: 4.5, side_offset: 19.5, hole_spacing_across: 49, thread: M6, thread_depth: 6.5,
     through_hole: 5.4, flange_thickness: 7, nipple: M6x1, nipple_length: 12.3, dynamic_rating: 929,
     static_rating: 1602, roll_moment: 14898, pitch_moment: 6531, yaw_moment: 6531, mass: 0.18,
     seal_lengths: {XNB: 49.1, UNB: 49.1, DUB: 56.1, ZNB: 56.1, SUB: 51.5, SZB: 58.5, ZUB: 51.5, DSB: 58.5},
     note: "The printed moments (22959, 10306, 10306) are those of size 25. These are from CRS20VS, which has
     the same body length, C and C0."}
  - {model: CRS20FN, rail: CR20, form: flanged, height: 28, width: 59, length: 70.1, body_length: 48.5,
     clearance: 4.5, side_offset: 19.5, hole_spacing_across: 49, hole_spacing_along: 32, thread: M6,
     thread_depth: 6.5, through_hole: 5.4, flange_thickness: 7, nipple: M6x1, nipple_length: 12.3,
     dynamic_rating: 1806, static_rating: 3112.2, roll_moment: 29082, pitch_moment: 22449, yaw_moment: 22449,
     mass: 0.31, seal_lengths: {XNB: 70.1, UNB: 70.1, DUB: 77.1, ZNB: 77.1, SUB: 72.5, SZB: 79.5, ZUB: 72.5,
     DSB: 79.5}}
  - {model: CRS25FS, rail: CR25, form: flanged, height: 33, width: 73, length: 54, body_length: 32.3,
     clearance: 5.8, side_offset: 25, hole_spacing_across: 60, thread: M8, thread_depth: 6.6,
     through_hole: 6.8, flange_thickness: 7.1, nipple: M6x1, nipple_length: 12.3, dynamic_rating: 1296,
     static_rating: 2142.9, roll_moment: 22959, pitch_moment: 10306, yaw_moment: 10306, mass: 0.33,
     seal_lengths: {XNB: 54, UNB: 54, DUB: 61, ZNB: 61, SUB: 56.9, SZB: 63.9, ZUB: 56.9, DSB: 63.9}}
  - {model: CRS25FN, rail: CR25, form: flanged, height: 33, width: 73, length: 79.2, body_length: 57.5,
     clearance: 5.8, side_offset: 25, hole_spacing_across: 60, hole_spacing_along: 35, thread: M8,
     thread_depth: 6.6, through_hole: 6.8, flange_thickness: 7.1, nipple: M6x1, nipple_length: 12.3,
     dynamic_rating: 2531, static_rating: 4193.9, roll_moment: 44898, pitch_moment: 35918, yaw_moment: 35918,
     mass: 0.5, seal_lengths: {XNB: 79.2, UNB: 79.2, DUB: 86.2, ZNB: 86.2, SUB: 82.1, SZB: 89.1, ZUB: 82.1,
     DSB: 89.1}}
