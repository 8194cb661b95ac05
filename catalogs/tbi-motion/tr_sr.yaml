# TBI Motion SR: four-row ball guides that can carry sensors.
# Figures from TBI Motion's Linear Guide catalog, sections 1 and 2; model-transcribed.
# Named to sort after tr.yaml: a rail that two series share is looked up in the first.
format: 1
vendor: TBI Motion
series: SR
edition: TBI Motion Linear Guide catalog, undated (TR, SR, TH, TM and CR series)
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: kgf, moment: kgf*mm, torque: N*cm, friction: kgf, tolerance: um}
load_rule: {smaller_share: 1}
friction_coefficient: 0.003
relubrication_km: 100
note: >-
  Blocks sold singly: the order code lists ZF and Z0, table 2.6.3 also Z1; only what both allow is offered.
  Oil rates are headed cm2/hr, read as cm3. Seal friction is the printed maximum, which the catalog gives for
  XN and XNC only. The rails are the TR rails: the tables agree, and section 2-2-5 has no other rail code. A
  set has one surface treatment here, on blocks and rails alike.
bolt_torques:
  M2: {steel: 57, cast iron: 39.2, aluminium: 29.4}
  M2.3: {steel: 78.4, cast iron: 53.9, aluminium: 39.2}
  M2.6: {steel: 118, cast iron: 78.4, aluminium: 58.8}
  M3: {steel: 186, cast iron: 127, aluminium: 98}
  M4: {steel: 392, cast iron: 274, aluminium: 206}
  M5: {steel: 882, cast iron: 588, aluminium: 441}
  M6: {steel: 1370, cast iron: 921, aluminium: 686}
  M8: {steel: 3040, cast iron: 2010, aluminium: 1470}
  M10: {steel: 6760, cast iron: 4510, aluminium: 3330}
  M12: {steel: 11800, cast iron: 7840, aluminium: 5880}
  M14: {steel: 15700, cast iron: 10500, aluminium: 7840}
  M16: {steel: 19600, cast iron: 13100, aluminium: 9800}
  M20: {steel: 38200, cast iron: 25500, aluminium: 19100}
ours:
  flange_thickness: "Our reading of column t, made without the drawing."
  nipple_length: "Our reading of column N, made without the drawing."
  rail_shoulder_height: "Column E1 of the table of shoulder heights and chamfers, whose heads all say
    chamfer."
  block_shoulder_height: "Column E2 of the same table."
  level_tolerance: "Column e2, headed as parallelism. The CR table names e2 the level deviation."
  seal_friction: "Printed as the friction of the end cap; taken to be that of the whole block."
max_temperature_c: 80
load_factors:
  - {least: 1, most: 1.2, text: very slight vibration, up_to_speed: 0.25}
  - {least: 1.2, most: 1.5, text: slight vibration, up_to_speed: 1}
  - {least: 1.5, most: 2, text: moderate vibration, up_to_speed: 2}
  - {least: 2, most: 3.5, text: strong vibration}
options:
  preload:
    label: Preload
    default: Z0
    choices:
      ZF: {text: slight clearance, preload: 0, has_play: true}
      Z0: {text: no preload, preload: 0}
      Z1: {text: light preload, preload: 0.02}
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
    default: XNC
    choices:
      XN: {text: "double-lip end seals, bottom seals"}
      XNC: {code: "", text: "low-friction end seals, bottom seals"}
      UN: {text: "double-lip end seals, bottom and top seals"}
      ZN: {text: "two double-lip end seals, bottom and top seals"}
      SU: {text: "double-lip end seals, bottom and top seals, metal scrapers"}
      SZ: {text: "two double-lip end seals, bottom and top seals, metal scrapers"}
      BN: {text: "double-lip end seals, bottom seals, oil reservoir"}
      WW: {text: "double-lip end seals, bottom seals, oiled felt"}
      WU: {text: "double-lip end seals, bottom and top seals, oiled felt"}
      WZ: {text: "two double-lip end seals, bottom and top seals, oiled felt"}
      DU: {text: "double-lip end seals, bottom and top seals, oiled felt, metal scrapers"}
      DZ: {text: "two double-lip end seals, bottom and top seals, oiled felt, metal scrapers"}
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
      B1: {text: black oxide}
      N1: {text: hard chrome plating}
      P: {text: phosphating}
      N3: {text: nickel plating}
      N4: {text: Raydent}
      N5: {text: chrome plating}
restrictions:
  - {when: {accuracy: ["N"]}, allow: {preload: [ZF, Z0, Z1, Z2]}, source: "Table 2.6.3"}
  - {when: {accuracy: [H, P]}, allow: {preload: [Z0, Z1, Z2, Z3]}, source: "Table 2.6.3"}
  - {when: {accuracy: [SP, UP]}, allow: {preload: [Z1, Z2, Z3]}, source: "Table 2.6.3"}
  - {when: {sold_as: [block, rail]}, allow: {accuracy: ["N"]}, source: "section 2-2-5"}
  - {when: {sold_as: [block]}, allow: {preload: [ZF, Z0]}, source: "section 2-2-5"}
order_codes:
  set: "{model}-{blocks}[-{seal}]-{length}-{accuracy}-{preload}[-{rails}][-{mounting}][+{finish}{finish}]"
  block: "{model}[-{seal}]-{accuracy}-{preload}[+{finish}]"
  rail: "{rail}-{length}-{accuracy}[-{mounting}][+{finish}]"
unmarked_ends: standard
by_size:
  - {rail: {running_parallelism: {"N": {200: 5, 250: 6, 315: 7, 400: 8, 500: 9, 630: 16, 800: 18, 1000: 20,
     1250: 22, 1600: 25, 2000: 28, 2500: 30, 3000: 32, 3500: 33, 4000: 34}, H: {125: 3, 200: 3.5, 250: 4,
     315: 4.5, 400: 5, 500: 6, 630: 11, 800: 12, 1000: 14, 1250: 16, 1600: 18, 2000: 20, 2500: 22, 3000: 24,
     3500: 25, 4000: 26}, P: {200: 2, 250: 2.5, 315: 3, 400: 3.5, 500: 4.5, 630: 6, 800: 7, 1000: 8, 1250: 10,
     1600: 11, 2000: 13, 2500: 15, 3000: 16, 3500: 17, 4000: 18}, SP: {315: 1.5, 400: 2, 630: 2.5, 800: 3,
     1000: 4, 1250: 5, 1600: 6, 2000: 7, 2500: 8, 3000: 9, 3500: 11, 4000: 12}, UP: {315: 1, 630: 1.5,
     1000: 2, 1250: 2.5, 1600: 3, 2000: 3.5, 2500: 4, 3000: 4.5, 3500: 5, 4000: 6}}}}
  - {sizes: [15, 20], rail: {tolerances: {"N": {height: 100, side_offset: 100, height_variation: 20,
     side_offset_variation: 20}, H: {height: 30, side_offset: 30, height_variation: 10,
     side_offset_variation: 10}, P: {height: [-30, 0], side_offset: [-30, 0], height_variation: 6,
     side_offset_variation: 6}, SP: {height: [-15, 0], side_offset: [-15, 0], height_variation: 4,
     side_offset_variation: 4}, UP: {height: [-8, 0], side_offset: [-8, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [25, 30, 35], rail: {tolerances: {"N": {height: 100, side_offset: 100, height_variation: 20,
     side_offset_variation: 30}, H: {height: 40, side_offset: 40, height_variation: 15,
     side_offset_variation: 15}, P: {height: [-40, 0], side_offset: [-40, 0], height_variation: 7,
     side_offset_variation: 7}, SP: {height: [-20, 0], side_offset: [-20, 0], height_variation: 5,
     side_offset_variation: 5}, UP: {height: [-10, 0], side_offset: [-10, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [45], rail: {tolerances: {"N": {height: 100, side_offset: 100, height_variation: 30,
     side_offset_variation: 30}, H: {height: 50, side_offset: 50, height_variation: 15,
     side_offset_variation: 20}, P: {height: [-50, 0], side_offset: [-50, 0], height_variation: 7,
     side_offset_variation: 10}, SP: {height: [-30, 0], side_offset: [-30, 0], height_variation: 5,
     side_offset_variation: 7}, UP: {height: [-20, 0], side_offset: [-20, 0], height_variation: 3,
     side_offset_variation: 5}}}}
  - {sizes: [15], rail: {radial_clearance: {ZF: [5, 12], Z0: [-4, 4], Z1: [-12, -5], Z2: [-20, -13],
     Z3: [-28, -21]}}, block: {nipple_part: SD-020}}
  - {sizes: [20], rail: {radial_clearance: {ZF: [6, 14], Z0: [-5, 5], Z1: [-14, -6], Z2: [-23, -15],
     Z3: [-32, -24]}}, block: {nipple_part: SD-021}}
  - {sizes: [25], rail: {radial_clearance: {ZF: [7, 16], Z0: [-6, 6], Z1: [-16, -7], Z2: [-26, -17],
     Z3: [-36, -27]}}, block: {nipple_part: SD-021}}
  - {sizes: [30], rail: {radial_clearance: {ZF: [8, 18], Z0: [-7, 7], Z1: [-18, -8], Z2: [-29, -19],
     Z3: [-40, -30]}}, block: {nipple_part: SD-021}}
  - {sizes: [35], rail: {radial_clearance: {ZF: [9, 20], Z0: [-8, 8], Z1: [-20, -9], Z2: [-32, -21],
     Z3: [-44, -33]}}, block: {nipple_part: SD-021}}
  - {sizes: [45], rail: {radial_clearance: {ZF: [10, 22], Z0: [-9, 9], Z1: [-22, -10], Z2: [-35, -23],
     Z3: [-48, -36]}}, block: {nipple_part: SD-011}}
rails:
  - {model: TR15, size: 15, width: 15, height: 13, pitch: 60, end_distance: 20, max_end_distance: 30,
     hole_diameter: 4.5, counterbore_diameter: 7.5, counterbore_depth: 6, mass_per_metre: 1.32,
     max_length: 4000, bolt: M4, bottom_thread: M5, bottom_thread_depth: 8, rail_shoulder_height: 3,
     block_shoulder_height: 4, rail_corner_radius: 0.5, block_corner_radius: 0.5,
     parallelism_tolerance: {ZF: 35, Z0: 25, Z1: 18}, level_tolerance: {ZF: 190, Z0: 130, Z1: 85},
     ours: {bolt: "Not printed; the metric thread that the hole and its counterbore fit."}}
  - {model: TR20, size: 20, width: 20, height: 16.5, pitch: 60, end_distance: 20, max_end_distance: 30,
     hole_diameter: 6, counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.28,
     max_length: 4000, bolt: M5, bottom_thread: M6, bottom_thread_depth: 10, rail_shoulder_height: 3.5,
     block_shoulder_height: 5, rail_corner_radius: 0.5, block_corner_radius: 0.5,
     parallelism_tolerance: {ZF: 35, Z0: 25, Z1: 20, Z2: 18},
     level_tolerance: {ZF: 190, Z0: 130, Z1: 85, Z2: 50},
     ours: {bolt: "Not printed; the metric thread that the hole and its counterbore fit."}}
  - {model: TR25, size: 25, width: 23, height: 20, pitch: 60, end_distance: 20, max_end_distance: 30,
     hole_diameter: 7, counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3.17, max_length: 4000,
     bolt: M6, bottom_thread: M6, bottom_thread_depth: 12, rail_shoulder_height: 5, block_shoulder_height: 5,
     rail_corner_radius: 1, block_corner_radius: 0.9,
     parallelism_tolerance: {ZF: 42, Z0: 30, Z1: 22, Z2: 20, Z3: 15},
     level_tolerance: {ZF: 195, Z0: 130, Z1: 85, Z2: 70, Z3: 60},
     ours: {bolt: "Not printed; the metric thread that the hole and its counterbore fit."}}
  - {model: TR30, size: 30, width: 28, height: 23, pitch: 80, end_distance: 20, max_end_distance: 40,
     hole_diameter: 9, counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 4.54,
     max_length: 4000, bolt: M8, bottom_thread: M8, bottom_thread_depth: 15, rail_shoulder_height: 5,
     block_shoulder_height: 5, rail_corner_radius: 1, block_corner_radius: 1,
     parallelism_tolerance: {ZF: 55, Z0: 40, Z1: 30, Z2: 27, Z3: 20},
     level_tolerance: {ZF: 250, Z0: 170, Z1: 110, Z2: 90, Z3: 80},
     ours: {bolt: "Not printed; the metric thread that the hole and its counterbore fit."}}
  - {model: TR35, size: 35, width: 34, height: 26, pitch: 80, end_distance: 20, max_end_distance: 40,
     hole_diameter: 9, counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.27,
     max_length: 4000, bolt: M8, bottom_thread: M8, bottom_thread_depth: 17, rail_shoulder_height: 6,
     block_shoulder_height: 6, rail_corner_radius: 1, block_corner_radius: 1,
     parallelism_tolerance: {ZF: 68, Z0: 50, Z1: 35, Z2: 30, Z3: 22},
     level_tolerance: {ZF: 290, Z0: 210, Z1: 150, Z2: 120, Z3: 100},
     ours: {bolt: "Not printed; the metric thread that the hole and its counterbore fit."}}
  - {model: TR45, size: 45, width: 45, height: 32, pitch: 105, end_distance: 22.5, max_end_distance: 52.5,
     hole_diameter: 14, counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 10.4,
     max_length: 4000, bolt: M12, bottom_thread: M12, bottom_thread_depth: 24, rail_shoulder_height: 8,
     block_shoulder_height: 8, rail_corner_radius: 1, block_corner_radius: 1,
     parallelism_tolerance: {ZF: 85, Z0: 60, Z1: 40, Z2: 35, Z3: 25},
     level_tolerance: {ZF: 350, Z0: 250, Z1: 170, Z2: 140, Z3: 110},
     ours: {bolt: "Not printed; the metric thread that the hole and its counterbore fit."}}
blocks:
  - {model: SRH15VN, rail: TR15, form: square, height: 28, width: 34, length: 55.9, body_length: 39.5,
     clearance: 3.2, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 8, nipple: M4x0.7, nipple_length: 7, dynamic_rating: 1206, static_rating: 2206,
     roll_moment: 16436, pitch_moment: 14884, yaw_moment: 14884, pitch_moment_pair: 70960,
     yaw_moment_pair: 70960, mass: 0.15, grease_cm3: 1.3, oil_cm3_per_hour: 0.2,
     seal_friction: {XN: 0.3, XNC: 0.18}, seal_lengths: {XN: 56.9, XNC: 55.9, UN: 56.9, ZN: 64.5, SU: 61.1,
     SZ: 68.7, BN: 72.4, WW: 68.4, WU: 68.4, WZ: 76, DU: 72.6, DZ: 80.2},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRH20VN, rail: TR20, form: square, height: 30, width: 44, length: 74, body_length: 54,
     clearance: 4.6, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, thread: M5,
     thread_depth: 7, nipple: M6x1, nipple_length: 14, dynamic_rating: 2050, static_rating: 3696,
     roll_moment: 37334, pitch_moment: 33268, yaw_moment: 33268, pitch_moment_pair: 157298,
     yaw_moment_pair: 157298, mass: 0.31, grease_cm3: 2.5, oil_cm3_per_hour: 0.2,
     seal_friction: {XN: 0.4, XNC: 0.25}, seal_lengths: {XN: 75.6, XNC: 74, UN: 75.6, ZN: 84.6, SU: 80.6,
     SZ: 89.6, BN: 92.6, WW: 87.1, WU: 87.1, WZ: 96.1, DU: 92.1, DZ: 101.1},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRH20VE, rail: TR20, form: square, height: 30, width: 44, length: 98, body_length: 78,
     clearance: 4.6, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 50, thread: M5,
     thread_depth: 7, nipple: M6x1, nipple_length: 14, dynamic_rating: 2553, static_rating: 5058,
     roll_moment: 51089, pitch_moment: 63229, yaw_moment: 63229, pitch_moment_pair: 284163,
     yaw_moment_pair: 284163, mass: 0.44, grease_cm3: 2.5, oil_cm3_per_hour: 0.2,
     seal_friction: {XN: 0.4, XNC: 0.25}, seal_lengths: {XN: 99.6, XNC: 98, UN: 99.6, ZN: 108.6, SU: 104.6,
     SZ: 113.6, BN: 116.6, WW: 111.1, WU: 111.1, WZ: 120.1, DU: 116.1, DZ: 125.1},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRH25VN, rail: TR25, form: square, height: 40, width: 48, length: 80, body_length: 59,
     clearance: 5.8, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 8, nipple: M6x1, nipple_length: 14, dynamic_rating: 2581, static_rating: 4503,
     roll_moment: 52239, pitch_moment: 43407, yaw_moment: 43407, pitch_moment_pair: 207324,
     yaw_moment_pair: 207324, mass: 0.52, grease_cm3: 2.5, oil_cm3_per_hour: 0.3,
     seal_friction: {XN: 0.6, XNC: 0.34}, seal_lengths: {XN: 81, XNC: 80, UN: 81, ZN: 89.4, SU: 86, SZ: 94.4,
     BN: 97, WW: 92.5, WU: 92.5, WZ: 100.9, DU: 97.5, DZ: 105.9},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRH25VE, rail: TR25, form: square, height: 40, width: 48, length: 109, body_length: 88,
     clearance: 5.8, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 8, nipple: M6x1, nipple_length: 14, dynamic_rating: 3248, static_rating: 6255,
     roll_moment: 72554, pitch_moment: 85112, yaw_moment: 85112, pitch_moment_pair: 391311,
     yaw_moment_pair: 391311, mass: 0.77, grease_cm3: 2.5, oil_cm3_per_hour: 0.3,
     seal_friction: {XN: 0.6, XNC: 0.34}, seal_lengths: {XN: 110, XNC: 109, UN: 110, ZN: 118.4, SU: 115,
     SZ: 123.4, BN: 126, WW: 121.5, WU: 121.5, WZ: 129.9, DU: 126.5, DZ: 134.9},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRH30VN, rail: TR30, form: square, height: 45, width: 60, length: 94.7, body_length: 69.3,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, nipple: M6x1, nipple_length: 14, dynamic_rating: 3807, static_rating: 6483,
     roll_moment: 90722, pitch_moment: 74970, yaw_moment: 74970, pitch_moment_pair: 355321,
     yaw_moment_pair: 355321, mass: 0.85, grease_cm3: 7, oil_cm3_per_hour: 0.3,
     seal_friction: {XN: 0.8, XNC: 0.45}, seal_lengths: {XN: 96.3, XNC: 94.7, UN: 96.3, ZN: 105.3, SU: 101.3,
     SZ: 110.3, BN: 112.3, WW: 107.8, WU: 107.8, WZ: 116.8, DU: 112.8, DZ: 121.8},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."},
     note: "The equivalent factors of section 1-6 disagree with this row's C0 and moments: they give 8 %
       more load from roll, and less from pitch and yaw. The row is used; the factors of the low block with
       the same ratings agree with it."}
  - {model: SRH30VE, rail: TR30, form: square, height: 45, width: 60, length: 130.4, body_length: 105,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, nipple: M6x1, nipple_length: 14, dynamic_rating: 4791, static_rating: 9004,
     roll_moment: 126003, pitch_moment: 147000, yaw_moment: 147000, pitch_moment_pair: 677068,
     yaw_moment_pair: 677068, mass: 1.3, grease_cm3: 7, oil_cm3_per_hour: 0.3,
     seal_friction: {XN: 0.8, XNC: 0.45}, seal_lengths: {XN: 132, XNC: 130.4, UN: 132, ZN: 141, SU: 137,
     SZ: 146, BN: 148, WW: 143.5, WU: 143.5, WZ: 152.5, DU: 148.5, DZ: 157.5},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRH35VN, rail: TR35, form: square, height: 55, width: 70, length: 107.4, body_length: 79,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 10, nipple: M6x1, nipple_length: 14, dynamic_rating: 5090, static_rating: 8346,
     roll_moment: 142722, pitch_moment: 106070, yaw_moment: 106070, pitch_moment_pair: 519799,
     yaw_moment_pair: 519799, mass: 1.47, grease_cm3: 9, oil_cm3_per_hour: 0.3, seal_friction: {XN: 1.7},
     seal_lengths: {XN: 109, XNC: 107.4, UN: 109, ZN: 118, SU: 114, SZ: 123, BN: 125, WW: 120.5, WU: 120.5,
     WZ: 129.5, DU: 125.5, DZ: 134.5}, ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."},
     note: "The equivalent factors of section 1-6 disagree with this row's C0 and moments: they give 8 %
       more load from roll, and less from pitch and yaw. The row is used; the factors of the low block with
       the same ratings agree with it."}
  - {model: SRH35VE, rail: TR35, form: square, height: 55, width: 70, length: 151.4, body_length: 123,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 10, nipple: M6x1, nipple_length: 14, dynamic_rating: 6667, static_rating: 12274,
     roll_moment: 209885, pitch_moment: 233977, yaw_moment: 233977, pitch_moment_pair: 1070533,
     yaw_moment_pair: 1070533, mass: 2.26, grease_cm3: 9, oil_cm3_per_hour: 0.3, seal_friction: {XN: 1.7},
     seal_lengths: {XN: 153, XNC: 151.4, UN: 153, ZN: 162, SU: 158, SZ: 167, BN: 169, WW: 164.5, WU: 164.5,
     WZ: 173.5, DU: 169.5, DZ: 178.5}, ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRH45VL, rail: TR45, form: square, height: 70, width: 85.5, length: 137.4, body_length: 106,
     clearance: 8.9, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 15, nipple: PT1/8, nipple_length: 12.5, dynamic_rating: 7572, static_rating: 12808,
     roll_moment: 292657, pitch_moment: 220751, yaw_moment: 220751, pitch_moment_pair: 1030183,
     yaw_moment_pair: 1030183, mass: 3, grease_cm3: 15.2, oil_cm3_per_hour: 0.4, seal_friction: {XN: 2.3},
     seal_lengths: {XN: 140, XNC: 137.4, UN: 140, ZN: 150, SU: 145, SZ: 155, BN: 159.5, WW: 151.5, WU: 151.5,
     WZ: 161.5, DU: 156.5, DZ: 166.5}, ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."},
     note: "As printed: the width is 0.5 less than the rail plus two side offsets."}
  - {model: SRH45VE, rail: TR45, form: square, height: 70, width: 85.5, length: 171.4, body_length: 140,
     clearance: 8.9, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 15, nipple: PT1/8, nipple_length: 12.5, dynamic_rating: 8852, static_rating: 16010,
     roll_moment: 365821, pitch_moment: 348554, yaw_moment: 348554, pitch_moment_pair: 1598703,
     yaw_moment_pair: 1598703, mass: 3.9, grease_cm3: 15.2, oil_cm3_per_hour: 0.4, seal_friction: {XN: 2.3},
     seal_lengths: {XN: 174, XNC: 171.4, UN: 174, ZN: 184, SU: 179, SZ: 189, BN: 193.5, WW: 185.5, WU: 185.5,
     WZ: 195.5, DU: 190.5, DZ: 200.5}, ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."},
     note: "As printed: the width is 0.5 less than the rail plus two side offsets."}
  - {model: SRH15FN, rail: TR15, form: flanged, height: 24, width: 47, length: 55.9, body_length: 39.5,
     clearance: 3.2, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     thread_depth: 8, flange_thickness: 8, nipple: M4x0.7, nipple_length: 7, dynamic_rating: 1206,
     static_rating: 2206, roll_moment: 16436, pitch_moment: 14884, yaw_moment: 14884,
     pitch_moment_pair: 70960, yaw_moment_pair: 70960, mass: 0.18, grease_cm3: 1.3, oil_cm3_per_hour: 0.2,
     seal_friction: {XN: 0.3, XNC: 0.18}, seal_lengths: {XN: 56.9, XNC: 55.9, UN: 56.9, ZN: 64.5, SU: 61.1,
     SZ: 68.7, BN: 72.4, WW: 68.4, WU: 68.4, WZ: 76, DU: 72.6, DZ: 80.2},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRH20FN, rail: TR20, form: flanged, height: 30, width: 63, length: 74, body_length: 54,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     thread_depth: 10, flange_thickness: 10, nipple: M6x1, nipple_length: 14, dynamic_rating: 2050,
     static_rating: 3696, roll_moment: 37334, pitch_moment: 33268, yaw_moment: 33268,
     pitch_moment_pair: 157298, yaw_moment_pair: 157298, mass: 0.39, grease_cm3: 2.5, oil_cm3_per_hour: 0.2,
     seal_friction: {XN: 0.4, XNC: 0.25}, seal_lengths: {XN: 75.6, XNC: 74, UN: 75.6, ZN: 84.6, SU: 80.6,
     SZ: 89.6, BN: 92.6, WW: 87.1, WU: 87.1, WZ: 96.1, DU: 92.1, DZ: 101.1},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRH20FE, rail: TR20, form: flanged, height: 30, width: 63, length: 98, body_length: 78,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     thread_depth: 10, flange_thickness: 10, nipple: M6x1, nipple_length: 14, dynamic_rating: 2553,
     static_rating: 5058, roll_moment: 51089, pitch_moment: 63229, yaw_moment: 63229,
     pitch_moment_pair: 284163, yaw_moment_pair: 284163, mass: 0.58, grease_cm3: 2.5, oil_cm3_per_hour: 0.2,
     seal_friction: {XN: 0.4, XNC: 0.25}, seal_lengths: {XN: 99.6, XNC: 98, UN: 99.6, ZN: 108.6, SU: 104.6,
     SZ: 113.6, BN: 116.6, WW: 111.1, WU: 111.1, WZ: 120.1, DU: 116.1, DZ: 125.1},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRH25FN, rail: TR25, form: flanged, height: 36, width: 70, length: 80, body_length: 59,
     clearance: 5.8, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     thread_depth: 12, flange_thickness: 12, nipple: M6x1, nipple_length: 14, dynamic_rating: 2581,
     static_rating: 4503, roll_moment: 52239, pitch_moment: 43407, yaw_moment: 43407,
     pitch_moment_pair: 207324, yaw_moment_pair: 207324, mass: 0.6, grease_cm3: 2.5, oil_cm3_per_hour: 0.3,
     seal_friction: {XN: 0.6, XNC: 0.34}, seal_lengths: {XN: 81, XNC: 80, UN: 81, ZN: 89.4, SU: 86, SZ: 94.4,
     BN: 97, WW: 92.5, WU: 92.5, WZ: 100.9, DU: 97.5, DZ: 105.9},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRH25FE, rail: TR25, form: flanged, height: 36, width: 70, length: 109, body_length: 88,
     clearance: 5.8, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     thread_depth: 12, flange_thickness: 12, nipple: M6x1, nipple_length: 14, dynamic_rating: 3248,
     static_rating: 6255, roll_moment: 72554, pitch_moment: 85112, yaw_moment: 85112,
     pitch_moment_pair: 391311, yaw_moment_pair: 391311, mass: 0.85, grease_cm3: 2.5, oil_cm3_per_hour: 0.3,
     seal_friction: {XN: 0.6, XNC: 0.34}, seal_lengths: {XN: 110, XNC: 109, UN: 110, ZN: 118.4, SU: 115,
     SZ: 123.4, BN: 126, WW: 121.5, WU: 121.5, WZ: 129.9, DU: 126.5, DZ: 134.9},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRH30FN, rail: TR30, form: flanged, height: 42, width: 90, length: 94.7, body_length: 69.3,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     thread_depth: 15, flange_thickness: 15, nipple: M6x1, nipple_length: 14, dynamic_rating: 3807,
     static_rating: 6483, roll_moment: 90722, pitch_moment: 74970, yaw_moment: 74970,
     pitch_moment_pair: 355321, yaw_moment_pair: 355321, mass: 1.01, grease_cm3: 7, oil_cm3_per_hour: 0.3,
     seal_friction: {XN: 0.8, XNC: 0.45}, seal_lengths: {XN: 96.3, XNC: 94.7, UN: 96.3, ZN: 105.3, SU: 101.3,
     SZ: 110.3, BN: 112.3, WW: 107.8, WU: 107.8, WZ: 116.8, DU: 112.8, DZ: 121.8},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."},
     note: "The equivalent factors of section 1-6 disagree with this row's C0 and moments: they give 8 %
       more load from roll, and less from pitch and yaw. The row is used; the factors of the low block with
       the same ratings agree with it."}
  - {model: SRH30FE, rail: TR30, form: flanged, height: 42, width: 90, length: 130.4, body_length: 105,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     thread_depth: 15, flange_thickness: 15, nipple: M6x1, nipple_length: 14, dynamic_rating: 4791,
     static_rating: 9004, roll_moment: 126003, pitch_moment: 147000, yaw_moment: 147000,
     pitch_moment_pair: 677068, yaw_moment_pair: 677068, mass: 1.54, grease_cm3: 7, oil_cm3_per_hour: 0.3,
     seal_friction: {XN: 0.8, XNC: 0.45}, seal_lengths: {XN: 132, XNC: 130.4, UN: 132, ZN: 141, SU: 137,
     SZ: 146, BN: 148, WW: 143.5, WU: 143.5, WZ: 152.5, DU: 148.5, DZ: 157.5},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRH35FN, rail: TR35, form: flanged, height: 48, width: 100, length: 107.4, body_length: 79,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     thread_depth: 15, flange_thickness: 15, nipple: M6x1, nipple_length: 14, dynamic_rating: 5090,
     static_rating: 8346, roll_moment: 142722, pitch_moment: 106070, yaw_moment: 106070,
     pitch_moment_pair: 519799, yaw_moment_pair: 519799, mass: 1.47, grease_cm3: 9, oil_cm3_per_hour: 0.3,
     seal_friction: {XN: 1.7}, seal_lengths: {XN: 109, XNC: 107.4, UN: 109, ZN: 118, SU: 114, SZ: 123,
     BN: 125, WW: 120.5, WU: 120.5, WZ: 129.5, DU: 125.5, DZ: 134.5},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."},
     note: "The equivalent factors of section 1-6 disagree with this row's C0 and moments: they give 8 %
       more load from roll, and less from pitch and yaw. The row is used; the factors of the low block with
       the same ratings agree with it."}
  - {model: SRH35FE, rail: TR35, form: flanged, height: 48, width: 100, length: 151.4, body_length: 123,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     thread_depth: 15, flange_thickness: 15, nipple: M6x1, nipple_length: 14, dynamic_rating: 6667,
     static_rating: 12274, roll_moment: 209885, pitch_moment: 233977, yaw_moment: 233977,
     pitch_moment_pair: 1070533, yaw_moment_pair: 1070533, mass: 2.29, grease_cm3: 9, oil_cm3_per_hour: 0.3,
     seal_friction: {XN: 1.7}, seal_lengths: {XN: 153, XNC: 151.4, UN: 153, ZN: 162, SU: 158, SZ: 167,
     BN: 169, WW: 164.5, WU: 164.5, WZ: 173.5, DU: 169.5, DZ: 178.5},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRH45FL, rail: TR45, form: flanged, height: 60, width: 120, length: 137.4, body_length: 106,
     clearance: 8.9, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     thread_depth: 18, flange_thickness: 18, nipple: PT1/8, nipple_length: 12.5, dynamic_rating: 7572,
     static_rating: 12808, roll_moment: 292657, pitch_moment: 220751, yaw_moment: 220751,
     pitch_moment_pair: 1030183, yaw_moment_pair: 1030183, mass: 2.8, grease_cm3: 15.2, oil_cm3_per_hour: 0.4,
     seal_friction: {XN: 2.3}, seal_lengths: {XN: 140, XNC: 137.4, UN: 140, ZN: 150, SU: 145, SZ: 155,
     BN: 159.5, WW: 151.5, WU: 151.5, WZ: 161.5, DU: 156.5, DZ: 166.5},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRH45FE, rail: TR45, form: flanged, height: 60, width: 120, length: 171.4, body_length: 140,
     clearance: 8.9, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     thread_depth: 18, flange_thickness: 18, nipple: PT1/8, nipple_length: 12.5, dynamic_rating: 8852,
     static_rating: 16010, roll_moment: 365821, pitch_moment: 348554, yaw_moment: 348554,
     pitch_moment_pair: 1598703, yaw_moment_pair: 1598703, mass: 3.79, grease_cm3: 15.2,
     oil_cm3_per_hour: 0.4, seal_friction: {XN: 2.3}, seal_lengths: {XN: 174, XNC: 171.4, UN: 174, ZN: 184,
     SU: 179, SZ: 189, BN: 193.5, WW: 185.5, WU: 185.5, WZ: 195.5, DU: 190.5, DZ: 200.5},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRS15VS, rail: TR15, form: square, height: 24, width: 34, length: 39.3, body_length: 22.9,
     clearance: 3.2, side_offset: 9.5, hole_spacing_across: 26, thread: M4, thread_depth: 5, nipple: M4x0.7,
     nipple_length: 7, dynamic_rating: 908, static_rating: 1471, roll_moment: 10957, pitch_moment: 6420,
     yaw_moment: 6420, pitch_moment_pair: 33531, yaw_moment_pair: 33531, mass: 0.09, grease_cm3: 1.3,
     oil_cm3_per_hour: 0.2, seal_friction: {XN: 0.3, XNC: 0.18}, seal_lengths: {XN: 40.3, XNC: 39.3, UN: 40.3,
     ZN: 47.9, SU: 44.5, SZ: 52.1, BN: 55.8, WW: 51.8, WU: 51.8, WZ: 59.4, DU: 56, DZ: 63.6},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."},
     note: "One pair of holes: the printed J of 26 belongs to the N block and does not fit this body."}
  - {model: SRS15VN, rail: TR15, form: square, height: 24, width: 34, length: 55.9, body_length: 39.5,
     clearance: 3.2, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 5, nipple: M4x0.7, nipple_length: 7, dynamic_rating: 1206, static_rating: 2206,
     roll_moment: 16436, pitch_moment: 14884, yaw_moment: 14884, pitch_moment_pair: 70960,
     yaw_moment_pair: 70960, mass: 0.15, grease_cm3: 1.3, oil_cm3_per_hour: 0.2,
     seal_friction: {XN: 0.3, XNC: 0.18}, seal_lengths: {XN: 56.9, XNC: 55.9, UN: 56.9, ZN: 64.5, SU: 61.1,
     SZ: 68.7, BN: 72.4, WW: 68.4, WU: 68.4, WZ: 76, DU: 72.6, DZ: 80.2},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRS20VS, rail: TR20, form: square, height: 28, width: 42, length: 47.8, body_length: 27.8,
     clearance: 4.6, side_offset: 11, hole_spacing_across: 32, thread: M5, thread_depth: 6, nipple: M6x1,
     nipple_length: 14, dynamic_rating: 1398, static_rating: 2140, roll_moment: 21615, pitch_moment: 10700,
     yaw_moment: 10700, pitch_moment_pair: 59798, yaw_moment_pair: 59798, mass: 0.15, grease_cm3: 2.5,
     oil_cm3_per_hour: 0.2, seal_friction: {XN: 0.4, XNC: 0.25}, seal_lengths: {XN: 49.4, XNC: 47.8, UN: 49.4,
     ZN: 58.4, SU: 54.4, SZ: 63.4, BN: 66.4, WW: 60.9, WU: 60.9, WZ: 69.9, DU: 65.9, DZ: 74.9},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."},
     note: "One pair of holes: the printed J of 32 belongs to the N block and does not fit this body."}
  - {model: SRS20VN, rail: TR20, form: square, height: 28, width: 42, length: 66.7, body_length: 46.7,
     clearance: 4.6, side_offset: 11, hole_spacing_across: 32, hole_spacing_along: 32, thread: M5,
     thread_depth: 6, nipple: M6x1, nipple_length: 14, dynamic_rating: 1896, static_rating: 3307,
     roll_moment: 33404, pitch_moment: 26459, yaw_moment: 26459, pitch_moment_pair: 126998,
     yaw_moment_pair: 126998, mass: 0.23, grease_cm3: 2.5, oil_cm3_per_hour: 0.2,
     seal_friction: {XN: 0.4, XNC: 0.25}, seal_lengths: {XN: 68.3, XNC: 66.7, UN: 68.3, ZN: 77.3, SU: 73.3,
     SZ: 82.3, BN: 85.3, WW: 79.8, WU: 79.8, WZ: 88.8, DU: 84.8, DZ: 93.8},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRS25VS, rail: TR25, form: square, height: 33, width: 48, length: 56.2, body_length: 35.2,
     clearance: 5.8, side_offset: 12.5, hole_spacing_across: 35, thread: M6, thread_depth: 6.5, nipple: M6x1,
     nipple_length: 14, dynamic_rating: 1943, static_rating: 3002, roll_moment: 34826, pitch_moment: 18725,
     yaw_moment: 18725, pitch_moment_pair: 97890, yaw_moment_pair: 97890, mass: 0.25, grease_cm3: 2.5,
     oil_cm3_per_hour: 0.3, seal_friction: {XN: 0.6, XNC: 0.34}, seal_lengths: {XN: 57.2, XNC: 56.2, UN: 57.2,
     ZN: 65.6, SU: 62.2, SZ: 70.6, BN: 73.2, WW: 68.7, WU: 68.7, WZ: 77.1, DU: 73.7, DZ: 82.1},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."},
     note: "One pair of holes: the printed J of 35 belongs to the N block and does not fit this body."}
  - {model: SRS25VN, rail: TR25, form: square, height: 33, width: 48, length: 80, body_length: 59,
     clearance: 5.8, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 6.5, nipple: M6x1, nipple_length: 14, dynamic_rating: 2581, static_rating: 4503,
     roll_moment: 52239, pitch_moment: 43407, yaw_moment: 43407, pitch_moment_pair: 207324,
     yaw_moment_pair: 207324, mass: 0.39, grease_cm3: 2.5, oil_cm3_per_hour: 0.3,
     seal_friction: {XN: 0.6, XNC: 0.34}, seal_lengths: {XN: 81, XNC: 80, UN: 81, ZN: 89.4, SU: 86, SZ: 94.4,
     BN: 97, WW: 92.5, WU: 92.5, WZ: 100.9, DU: 97.5, DZ: 105.9},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRS30VS, rail: TR30, form: square, height: 42, width: 60, length: 65.8, body_length: 40.4,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, thread: M8, thread_depth: 10, nipple: M6x1,
     nipple_length: 14, dynamic_rating: 2697, static_rating: 3962, roll_moment: 55442, pitch_moment: 26950,
     yaw_moment: 26950, pitch_moment_pair: 154224, yaw_moment_pair: 154224, mass: 0.48, grease_cm3: 7,
     oil_cm3_per_hour: 0.3, seal_friction: {XN: 0.8, XNC: 0.45}, seal_lengths: {XN: 67.4, XNC: 65.8, UN: 67.4,
     ZN: 76.4, SU: 72.4, SZ: 81.4, BN: 83.4, WW: 78.9, WU: 78.9, WZ: 87.9, DU: 83.9, DZ: 92.9},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."},
     note: "One pair of holes: the printed J of 40 belongs to the N block and does not fit this body."}
  - {model: SRS30VN, rail: TR30, form: square, height: 42, width: 60, length: 94.7, body_length: 69.3,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, nipple: M6x1, nipple_length: 14, dynamic_rating: 3807, static_rating: 6483,
     roll_moment: 90722, pitch_moment: 74970, yaw_moment: 74970, pitch_moment_pair: 355321,
     yaw_moment_pair: 355321, mass: 0.77, grease_cm3: 7, oil_cm3_per_hour: 0.3,
     seal_friction: {XN: 0.8, XNC: 0.45}, seal_lengths: {XN: 96.3, XNC: 94.7, UN: 96.3, ZN: 105.3, SU: 101.3,
     SZ: 110.3, BN: 112.3, WW: 107.8, WU: 107.8, WZ: 116.8, DU: 112.8, DZ: 121.8},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRS35VN, rail: TR35, form: square, height: 48, width: 70, length: 107.4, body_length: 79,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 10, nipple: M6x1, nipple_length: 14, dynamic_rating: 5090, static_rating: 8346,
     roll_moment: 142722, pitch_moment: 106070, yaw_moment: 106070, pitch_moment_pair: 519799,
     yaw_moment_pair: 519799, mass: 1.15, grease_cm3: 9, oil_cm3_per_hour: 0.3, seal_friction: {XN: 1.7},
     seal_lengths: {XN: 109, XNC: 107.4, UN: 109, ZN: 118, SU: 114, SZ: 123, BN: 125, WW: 120.5, WU: 120.5,
     WZ: 129.5, DU: 125.5, DZ: 134.5}, ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRS35VE, rail: TR35, form: square, height: 48, width: 70, length: 151.4, body_length: 123,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 10, nipple: M6x1, nipple_length: 14, dynamic_rating: 6667, static_rating: 12274,
     roll_moment: 209885, pitch_moment: 233977, yaw_moment: 233977, pitch_moment_pair: 1070533,
     yaw_moment_pair: 1070533, mass: 1.54, grease_cm3: 9, oil_cm3_per_hour: 0.3, seal_friction: {XN: 1.7},
     seal_lengths: {XN: 153, XNC: 151.4, UN: 153, ZN: 162, SU: 158, SZ: 167, BN: 169, WW: 164.5, WU: 164.5,
     WZ: 173.5, DU: 169.5, DZ: 178.5}, ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRS45VN, rail: TR45, form: square, height: 60, width: 85.5, length: 121.9, body_length: 90.5,
     clearance: 8.9, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 15, nipple: PT1/8, nipple_length: 12.5, dynamic_rating: 6758, static_rating: 10887,
     roll_moment: 248758, pitch_moment: 158011, yaw_moment: 158011, pitch_moment_pair: 782271,
     yaw_moment_pair: 782271, mass: 1.98, grease_cm3: 15.2, oil_cm3_per_hour: 0.4, seal_friction: {XN: 2.3},
     seal_lengths: {XN: 124.5, XNC: 121.9, UN: 124.5, ZN: 134.5, SU: 129.5, SZ: 139.5, BN: 144, WW: 136,
     WU: 136, WZ: 146, DU: 141, DZ: 151},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}, note: "Printed twice; the first
     row repeats SRS35VE. Table 2.10.2 and TRS45VN confirm the second. As printed: the width is 0.5 less than
     the rail plus two side offsets."}
  - {model: SRS15FS, rail: TR15, form: flanged, height: 24, width: 52, length: 39.3, body_length: 22.9,
     clearance: 3.2, side_offset: 18.5, hole_spacing_across: 41, thread: M5, thread_depth: 7,
     flange_thickness: 7, nipple: M4x0.7, nipple_length: 7, dynamic_rating: 908, static_rating: 1471,
     roll_moment: 10957, pitch_moment: 6420, yaw_moment: 6420, pitch_moment_pair: 33531,
     yaw_moment_pair: 33531, mass: 0.12, grease_cm3: 1.3, oil_cm3_per_hour: 0.2,
     seal_friction: {XN: 0.3, XNC: 0.18}, seal_lengths: {XN: 40.3, XNC: 39.3, UN: 40.3, ZN: 47.9, SU: 44.5,
     SZ: 52.1, BN: 55.8, WW: 51.8, WU: 51.8, WZ: 59.4, DU: 56, DZ: 63.6},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."},
     note: "One pair of holes: the printed J of 26 belongs to the N block and does not fit this body."}
  - {model: SRS15FN, rail: TR15, form: flanged, height: 24, width: 52, length: 55.9, body_length: 39.5,
     clearance: 3.2, side_offset: 18.5, hole_spacing_across: 41, hole_spacing_along: 26, thread: M5,
     thread_depth: 7, flange_thickness: 7, nipple: M4x0.7, nipple_length: 7, dynamic_rating: 1206,
     static_rating: 2206, roll_moment: 16436, pitch_moment: 14884, yaw_moment: 14884,
     pitch_moment_pair: 70960, yaw_moment_pair: 70960, mass: 0.19, grease_cm3: 1.3, oil_cm3_per_hour: 0.2,
     seal_friction: {XN: 0.3, XNC: 0.18}, seal_lengths: {XN: 56.9, XNC: 55.9, UN: 56.9, ZN: 64.5, SU: 61.1,
     SZ: 68.7, BN: 72.4, WW: 68.4, WU: 68.4, WZ: 76, DU: 72.6, DZ: 80.2},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRS20FS, rail: TR20, form: flanged, height: 28, width: 59, length: 47.8, body_length: 27.8,
     clearance: 4.6, side_offset: 19.5, hole_spacing_across: 49, thread: M6, thread_depth: 9,
     flange_thickness: 9, nipple: M6x1, nipple_length: 14, dynamic_rating: 1398, static_rating: 2140,
     roll_moment: 21615, pitch_moment: 10700, yaw_moment: 10700, pitch_moment_pair: 59798,
     yaw_moment_pair: 59798, mass: 0.19, grease_cm3: 2.5, oil_cm3_per_hour: 0.2,
     seal_friction: {XN: 0.4, XNC: 0.25}, seal_lengths: {XN: 49.4, XNC: 47.8, UN: 49.4, ZN: 58.4, SU: 54.4,
     SZ: 63.4, BN: 66.4, WW: 60.9, WU: 60.9, WZ: 69.9, DU: 65.9, DZ: 74.9},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."},
     note: "One pair of holes: the printed J of 32 belongs to the N block and does not fit this body."}
  - {model: SRS20FN, rail: TR20, form: flanged, height: 28, width: 59, length: 66.7, body_length: 46.7,
     clearance: 4.6, side_offset: 19.5, hole_spacing_across: 49, hole_spacing_along: 32, thread: M6,
     thread_depth: 9, flange_thickness: 9, nipple: M6x1, nipple_length: 14, dynamic_rating: 1896,
     static_rating: 3307, roll_moment: 33404, pitch_moment: 26459, yaw_moment: 26459,
     pitch_moment_pair: 126998, yaw_moment_pair: 126998, mass: 0.29, grease_cm3: 2.5, oil_cm3_per_hour: 0.2,
     seal_friction: {XN: 0.4, XNC: 0.25}, seal_lengths: {XN: 68.3, XNC: 66.7, UN: 68.3, ZN: 77.3, SU: 73.3,
     SZ: 82.3, BN: 85.3, WW: 79.8, WU: 79.8, WZ: 88.8, DU: 84.8, DZ: 93.8},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRS25FN, rail: TR25, form: flanged, height: 33, width: 73, length: 80, body_length: 59,
     clearance: 5.8, side_offset: 25, hole_spacing_across: 60, hole_spacing_along: 35, thread: M8,
     thread_depth: 10, flange_thickness: 10, nipple: M6x1, nipple_length: 14, dynamic_rating: 2581,
     static_rating: 4503, roll_moment: 52239, pitch_moment: 43407, yaw_moment: 43407,
     pitch_moment_pair: 207324, yaw_moment_pair: 207324, mass: 0.51, grease_cm3: 2.5, oil_cm3_per_hour: 0.3,
     seal_friction: {XN: 0.6, XNC: 0.34}, seal_lengths: {XN: 81, XNC: 80, UN: 81, ZN: 89.4, SU: 86, SZ: 94.4,
     BN: 97, WW: 92.5, WU: 92.5, WZ: 100.9, DU: 97.5, DZ: 105.9},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
  - {model: SRC25VE, rail: TR25, form: square, height: 36, width: 48, length: 109, body_length: 88,
     clearance: 5.8, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 6.5, nipple: M6x1, nipple_length: 14, dynamic_rating: 3248, static_rating: 6255,
     roll_moment: 72554, pitch_moment: 85112, yaw_moment: 85112, pitch_moment_pair: 391311,
     yaw_moment_pair: 391311, mass: 0.65, grease_cm3: 2.5, oil_cm3_per_hour: 0.3,
     seal_friction: {XN: 0.6, XNC: 0.34}, seal_lengths: {XN: 110, XNC: 109, UN: 110, ZN: 118.4, SU: 115,
     SZ: 123.4, BN: 126, WW: 121.5, WU: 121.5, WZ: 129.9, DU: 126.5, DZ: 134.9},
     ours: {seal_lengths: "UN is taken as XN, as the TR tables print it."}}
