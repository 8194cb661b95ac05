# HIWIN EG series. Figures from HIWIN's linear guideway catalog G99TE20-1808, pages 55 to 57,
# model-transcribed.
format: 1
vendor: HIWIN
series: EG
edition: HIWIN G99TE20-1808
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: "N", moment: N*m, torque: N*cm, tolerance: um}
note: >-
  Lengths with seals are without the screws and lips, which add up to 10 mm. Tolerances are those of sets;
  parts sold singly in class P have the same range, centered. The rails with larger holes, EGR15U and EGR30U,
  are not offered. The source gives no least end distance for this series.
load_rule: {smaller_share: 1}
friction_coefficient: 0.004
relubrication_km: 100
relubrication_months: 3
bolt_torques:
  M3: {steel: 186, cast iron: 127, aluminium: 98}
  M5: {steel: 883, cast iron: 588, aluminium: 441}
  M6: {steel: 1373, cast iron: 921, aluminium: 686}
  M8: {steel: 3041, cast iron: 2010, aluminium: 1470}
ours:
  stiffness: "From HIWIN's undated Compact catalog, which has the same bodies and names neither the load nor
    the direction. We take it as radial, at rest."
  flange_thickness: "Our reading of column T1, made without the drawing."
  nipple_length: "Our reading of column G, made without the drawing."
  order_marks: "The source has E for a special rail. We write it for end distances that are not standard."
  seal_friction: "Twice the printed maximum for one end seal."
  nipple_part: "Matched to the sizes from the labels of a drawing that we have only as text."
options:
  preload:
    label: Preload
    default: Z0
    choices:
      Z0: {text: preload 0 to 0.02 C, preload: 0, preload_range: [0, 0.02], advice: "steady load direction,
        few shocks, modest precision"}
      ZA: {text: preload 0.03 to 0.05 C, preload: 0.05, preload_range: [0.03, 0.05], advice: light loads with
        high precision}
      ZB: {text: preload 0.06 to 0.08 C, preload: 0.08, preload_range: [0.06, 0.08], advice: high rigidity
        under vibration and shocks}
  accuracy:
    label: Accuracy
    default: C
    choices:
      C: {text: normal}
      H: {text: high}
      P: {text: precision}
      SP: {text: super precision}
      UP: {text: ultra precision}
  seal:
    label: Seals
    default: standard
    choices:
      standard: {code: "", text: end and bottom seals}
      ZZ: {text: "end and bottom seals, scrapers", lengthens_block: true}
      DD: {text: "double end seals, bottom seals", lengthens_block: true}
      KK: {text: "double end seals, bottom seals, scrapers", lengthens_block: true}
  mounting:
    label: Rail mounting
    default: top
    choices:
      top: {code: R, text: bolted from above}
      bottom: {code: T, text: bolted from below}
  lubricator:
    label: Lubricator
    default: none
    choices:
      none: {code: "", text: no lubricator}
      E2: {text: E2 oil cartridge, lengthens_block: true}
  cap:
    label: Hole caps
    default: standard
    choices:
      standard: {code: "", text: standard caps}
      RC: {text: reinforced caps}
  block_design:
    label: Block design
    default: standard
    choices:
      standard: {code: "", text: as in the catalog}
      special: {code: E, text: "special, to your drawing"}
restrictions:
  - {when: {sold_as: [block, rail]}, allow: {preload: [Z0, ZA], accuracy: [C, H, P]}, source: "p. 43"}
  - {when: {lubricator: [E2]}, note: "The E2 kit lengthens one end of the block, but is drawn shared between
     both. Leave that much more room at its end.", source: "p. 182 to 184"}
  - {when: {mounting: [bottom]}, allow: {cap: [standard]}, note: "A rail bolted from below has no holes on top
     to cover.", source: "our own rule"}
order_codes:
  set: "{model}{block_design}{blocks}{mounting}{length}{special_ends}{preload}{accuracy}{rails}[+{seal/lubricator/cap}]"
  block: "{model}{block_design}{preload}{accuracy}[+{seal/lubricator}]"
  rail: "{rail}{mounting}{length}{special_ends}{accuracy}[+{cap}]"
order_marks: {special_ends: E}
by_size:
  - {rail: {running_parallelism: {C: {100: 12, 200: 14, 300: 15, 500: 17, 700: 20, 900: 22, 1100: 24,
     1500: 26, 1900: 28, 2500: 31, 3100: 33, 3600: 36, 4000: 37}, H: {100: 7, 200: 9, 300: 10, 500: 12,
     700: 13, 900: 15, 1100: 16, 1500: 18, 1900: 20, 2500: 22, 3100: 25, 3600: 27, 4000: 28}, P: {100: 3,
     200: 4, 300: 5, 500: 6, 700: 7, 900: 8, 1100: 9, 1500: 11, 1900: 13, 2500: 15, 3100: 18, 3600: 20,
     4000: 21}, SP: {100: 2, 200: 2, 300: 3, 500: 3, 700: 4, 900: 5, 1100: 6, 1500: 7, 1900: 8, 2500: 10,
     3100: 11, 3600: 14, 4000: 15}, UP: {100: 2, 200: 2, 300: 2, 500: 2, 700: 2, 900: 3, 1100: 3, 1500: 4,
     1900: 4, 2500: 5, 3100: 6, 3600: 7, 4000: 7}}}}
  - {sizes: [15, 20], rail: {tolerances: {C: {height: 100, side_offset: 100, height_variation: 20,
     side_offset_variation: 20}, H: {height: 30, side_offset: 30, height_variation: 10,
     side_offset_variation: 10}, P: {height: [-30, 0], side_offset: [-30, 0], height_variation: 6,
     side_offset_variation: 6}, SP: {height: [-15, 0], side_offset: [-15, 0], height_variation: 4,
     side_offset_variation: 4}, UP: {height: [-8, 0], side_offset: [-8, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [25, 30, 35], rail: {tolerances: {C: {height: 100, side_offset: 100, height_variation: 20,
     side_offset_variation: 30}, H: {height: 40, side_offset: 40, height_variation: 15,
     side_offset_variation: 15}, P: {height: [-40, 0], side_offset: [-40, 0], height_variation: 7,
     side_offset_variation: 7}, SP: {height: [-20, 0], side_offset: [-20, 0], height_variation: 5,
     side_offset_variation: 5}, UP: {height: [-10, 0], side_offset: [-10, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [15], block: {nipple: M4x0.7, nipple_part: 34310002, seal_friction: {standard: 1.96},
     oil_cm3_per_hour: 0.1}}
  - {sizes: [20], block: {nipple: M6x0.75, nipple_part: 34320001, seal_friction: {standard: 1.96},
     oil_cm3_per_hour: 0.133}}
  - {sizes: [25], block: {nipple: M6x0.75, nipple_part: 34320001, seal_friction: {standard: 1.96},
     oil_cm3_per_hour: 0.167}}
  - {sizes: [30], block: {nipple: M6x0.75, nipple_part: 34320001, seal_friction: {standard: 2.94},
     oil_cm3_per_hour: 0.2}}
  - {sizes: [35], block: {nipple: M6x0.75, nipple_part: 34320001, seal_friction: {standard: 3.92},
     oil_cm3_per_hour: 0.233}}
rails:
  - {model: EGR15, size: 15, width: 15, height: 12.5, pitch: 60, end_distance: 20, max_end_distance: 30,
     hole_diameter: 3.5, counterbore_diameter: 6, counterbore_depth: 4.5, bolt: M3x16, mass_per_metre: 1.25,
     max_length: 4000, bottom_thread: M5, bottom_thread_depth: 7, rail_corner_radius: 0.5,
     block_corner_radius: 0.5, rail_shoulder_height: 2.7, block_shoulder_height: 5.0,
     parallelism_tolerance: {Z0: 25, ZA: 18}, level_tolerance: {Z0: 130, ZA: 85}, level_tolerance_span: 500}
  - {model: EGR20, size: 20, width: 20, height: 15.5, pitch: 60, end_distance: 20, max_end_distance: 30,
     hole_diameter: 6, counterbore_diameter: 9.5, counterbore_depth: 8.5, bolt: M5x16, mass_per_metre: 2.08,
     max_length: 4000, bottom_thread: M6, bottom_thread_depth: 9, rail_corner_radius: 0.5,
     block_corner_radius: 0.5, rail_shoulder_height: 5.0, block_shoulder_height: 7.0,
     parallelism_tolerance: {Z0: 25, ZA: 20, ZB: 18}, level_tolerance: {Z0: 130, ZA: 85, ZB: 50},
     level_tolerance_span: 500}
  - {model: EGR25, size: 25, width: 23, height: 18, pitch: 60, end_distance: 20, max_end_distance: 30,
     hole_diameter: 7, counterbore_diameter: 11, counterbore_depth: 9, bolt: M6x20, mass_per_metre: 2.67,
     max_length: 4000, bottom_thread: M6, bottom_thread_depth: 10, rail_corner_radius: 1.0,
     block_corner_radius: 1.0, rail_shoulder_height: 5.0, block_shoulder_height: 7.5,
     parallelism_tolerance: {Z0: 30, ZA: 22, ZB: 20}, level_tolerance: {Z0: 130, ZA: 85, ZB: 70},
     level_tolerance_span: 500}
  - {model: EGR30, size: 30, width: 28, height: 23, pitch: 80, end_distance: 20, max_end_distance: 40,
     hole_diameter: 7, counterbore_diameter: 11, counterbore_depth: 9, bolt: M6x25, mass_per_metre: 4.35,
     max_length: 4000, bottom_thread: M8, bottom_thread_depth: 14, rail_corner_radius: 1.0,
     block_corner_radius: 1.0, rail_shoulder_height: 7.0, block_shoulder_height: 7.0,
     parallelism_tolerance: {Z0: 40, ZA: 30, ZB: 27}, level_tolerance: {Z0: 170, ZA: 110, ZB: 90},
     level_tolerance_span: 500}
  - {model: EGR35, size: 35, width: 34, height: 27.5, pitch: 80, end_distance: 20, max_end_distance: 40,
     hole_diameter: 9, counterbore_diameter: 14, counterbore_depth: 12, bolt: M8x25, mass_per_metre: 6.14,
     max_length: 4000, bottom_thread: M8, bottom_thread_depth: 17, rail_corner_radius: 1.0,
     block_corner_radius: 1.0, rail_shoulder_height: 7.5, block_shoulder_height: 9.5,
     parallelism_tolerance: {Z0: 50, ZA: 35, ZB: 30}, level_tolerance: {Z0: 210, ZA: 150, ZB: 120},
     level_tolerance_span: 500}
blocks:
  - {model: EGH15SA, rail: EGR15, form: square, height: 24, width: 34, length: 40.1, body_length: 23.1,
     clearance: 4.5, side_offset: 9.5, hole_spacing_across: 26, thread: M4, thread_depth: 6,
     nipple_length: 5.7, dynamic_rating: 5350, static_rating: 9400, roll_moment: 80, pitch_moment: 40,
     yaw_moment: 40, mass: 0.09, seal_lengths: {ZZ: 41.7, DD: 44.1, KK: 45.7}, grease_cm3: 0.8,
     stiffness: {Z0: 130, ZA: 160, ZB: 180}, lengths_with: {lubricator=E2: {standard: 54.6, ZZ: 56.2,
     DD: 58.6, KK: 60.2}}}
  - {model: EGH15CA, rail: EGR15, form: square, height: 24, width: 34, length: 56.8, body_length: 39.8,
     clearance: 4.5, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 6, nipple_length: 5.7, dynamic_rating: 7830, static_rating: 16190, roll_moment: 130,
     pitch_moment: 100, yaw_moment: 100, mass: 0.15, seal_lengths: {ZZ: 58.4, DD: 60.8, KK: 62.4},
     grease_cm3: 1.4, stiffness: {Z0: 200, ZA: 250, ZB: 280}, lengths_with: {lubricator=E2: {standard: 71.3,
     ZZ: 72.9, DD: 75.3, KK: 76.9}}}
  - {model: EGH20SA, rail: EGR20, form: square, height: 28, width: 42, length: 50, body_length: 29,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, thread: M5, thread_depth: 7, nipple_length: 12,
     dynamic_rating: 7230, static_rating: 12740, roll_moment: 130, pitch_moment: 60, yaw_moment: 60,
     mass: 0.15, seal_lengths: {ZZ: 51.6, DD: 54.0, KK: 55.6}, grease_cm3: 1.5,
     stiffness: {Z0: 160, ZA: 190, ZB: 210}, lengths_with: {lubricator=E2: {standard: 66, ZZ: 67.6, DD: 70,
     KK: 71.6}}}
  - {model: EGH20CA, rail: EGR20, form: square, height: 28, width: 42, length: 69.1, body_length: 48.1,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, hole_spacing_along: 32, thread: M5,
     thread_depth: 7, nipple_length: 12, dynamic_rating: 10310, static_rating: 21130, roll_moment: 220,
     pitch_moment: 160, yaw_moment: 160, mass: 0.24, seal_lengths: {ZZ: 70.7, DD: 73.1, KK: 74.7},
     grease_cm3: 2.4, stiffness: {Z0: 230, ZA: 290, ZB: 320}, lengths_with: {lubricator=E2: {standard: 85.1,
     ZZ: 86.7, DD: 89.1, KK: 90.7}}}
  - {model: EGH25SA, rail: EGR25, form: square, height: 33, width: 48, length: 59.1, body_length: 35.5,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, thread: M6, thread_depth: 9, nipple_length: 12,
     dynamic_rating: 11400, static_rating: 19500, roll_moment: 230, pitch_moment: 120, yaw_moment: 120,
     mass: 0.25, seal_lengths: {ZZ: 61.1, DD: 63.1, KK: 65.1}, grease_cm3: 2.8,
     stiffness: {Z0: 200, ZA: 240, ZB: 270}, lengths_with: {lubricator=E2: {standard: 75.1, ZZ: 77.1,
     DD: 79.1, KK: 81.1}}}
  - {model: EGH25CA, rail: EGR25, form: square, height: 33, width: 48, length: 82.6, body_length: 59,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 9, nipple_length: 12, dynamic_rating: 16270, static_rating: 32400, roll_moment: 380,
     pitch_moment: 320, yaw_moment: 320, mass: 0.41, seal_lengths: {ZZ: 84.6, DD: 86.6, KK: 88.6},
     grease_cm3: 4.6, stiffness: {Z0: 290, ZA: 360, ZB: 400}, lengths_with: {lubricator=E2: {standard: 98.6,
     ZZ: 100.6, DD: 102.6, KK: 104.6}}}
  - {model: EGH30SA, rail: EGR30, form: square, height: 42, width: 60, length: 69.5, body_length: 41.5,
     clearance: 10, side_offset: 16, hole_spacing_across: 40, thread: M8, thread_depth: 12, nipple_length: 12,
     dynamic_rating: 16420, static_rating: 28100, roll_moment: 400, pitch_moment: 210, yaw_moment: 210,
     mass: 0.45, seal_lengths: {ZZ: 71.5, DD: 73.5, KK: 75.5}, grease_cm3: 3.7,
     stiffness: {Z0: 230, ZA: 280, ZB: 310}, lengths_with: {lubricator=E2: {standard: 85.5, ZZ: 87.5,
     DD: 89.5, KK: 91.5}}}
  - {model: EGH30CA, rail: EGR30, form: square, height: 42, width: 60, length: 98.1, body_length: 70.1,
     clearance: 10, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 23700, static_rating: 47460, roll_moment: 680,
     pitch_moment: 550, yaw_moment: 550, mass: 0.76, seal_lengths: {ZZ: 100.1, DD: 102.1, KK: 104.1},
     grease_cm3: 6.3, stiffness: {Z0: 340, ZA: 430, ZB: 480}, lengths_with: {lubricator=E2: {standard: 114.1,
     ZZ: 116.1, DD: 118.1, KK: 120.1}}}
  - {model: EGH35SA, rail: EGR35, form: square, height: 48, width: 70, length: 75, body_length: 45,
     clearance: 11, side_offset: 18, hole_spacing_across: 50, thread: M8, thread_depth: 12, nipple_length: 12,
     dynamic_rating: 22660, static_rating: 37380, roll_moment: 560, pitch_moment: 310, yaw_moment: 310,
     mass: 0.66, seal_lengths: {ZZ: 78.0, DD: 79.0, KK: 82.0}, grease_cm3: 5.6,
     lengths_with: {lubricator=E2: {standard: 91, ZZ: 94, DD: 95, KK: 98}}}
  - {model: EGH35CA, rail: EGR35, form: square, height: 48, width: 70, length: 108, body_length: 78,
     clearance: 11, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 33350, static_rating: 64840, roll_moment: 980,
     pitch_moment: 690, yaw_moment: 690, mass: 1.13, seal_lengths: {ZZ: 111.0, DD: 112.0, KK: 115.0},
     grease_cm3: 6.6, lengths_with: {lubricator=E2: {standard: 124, ZZ: 127, DD: 128, KK: 131}}}
  - {model: EGW15SA, rail: EGR15, form: flanged, height: 24, width: 52, length: 40.1, body_length: 23.1,
     clearance: 4.5, side_offset: 18.5, hole_spacing_across: 41, thread: M5, flange_thickness: 7,
     nipple_length: 5.7, dynamic_rating: 5350, static_rating: 9400, roll_moment: 80, pitch_moment: 40,
     yaw_moment: 40, mass: 0.12, seal_lengths: {ZZ: 41.7, DD: 44.1, KK: 45.7}, grease_cm3: 0.8,
     stiffness: {Z0: 130, ZA: 160, ZB: 180}, lengths_with: {lubricator=E2: {standard: 54.6, ZZ: 56.2,
     DD: 58.6, KK: 60.2}}}
  - {model: EGW15CA, rail: EGR15, form: flanged, height: 24, width: 52, length: 56.8, body_length: 39.8,
     clearance: 4.5, side_offset: 18.5, hole_spacing_across: 41, hole_spacing_along: 26, thread: M5,
     flange_thickness: 7, nipple_length: 5.7, dynamic_rating: 7830, static_rating: 16190, roll_moment: 130,
     pitch_moment: 100, yaw_moment: 100, mass: 0.21, seal_lengths: {ZZ: 58.4, DD: 60.8, KK: 62.4},
     grease_cm3: 1.4, stiffness: {Z0: 200, ZA: 250, ZB: 280}, lengths_with: {lubricator=E2: {standard: 71.3,
     ZZ: 72.9, DD: 75.3, KK: 76.9}}}
  - {model: EGW20SA, rail: EGR20, form: flanged, height: 28, width: 59, length: 50, body_length: 29,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, thread: M6, flange_thickness: 9,
     nipple_length: 12, dynamic_rating: 7230, static_rating: 12740, roll_moment: 130, pitch_moment: 60,
     yaw_moment: 60, mass: 0.19, seal_lengths: {ZZ: 51.6, DD: 54.0, KK: 55.6}, grease_cm3: 1.5,
     stiffness: {Z0: 160, ZA: 190, ZB: 210}, lengths_with: {lubricator=E2: {standard: 66, ZZ: 67.6, DD: 70,
     KK: 71.6}}}
  - {model: EGW20CA, rail: EGR20, form: flanged, height: 28, width: 59, length: 69.1, body_length: 48.1,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, hole_spacing_along: 32, thread: M6,
     flange_thickness: 9, nipple_length: 12, dynamic_rating: 10310, static_rating: 21130, roll_moment: 220,
     pitch_moment: 160, yaw_moment: 160, mass: 0.32, seal_lengths: {ZZ: 70.7, DD: 73.1, KK: 74.7},
     grease_cm3: 2.4, stiffness: {Z0: 230, ZA: 290, ZB: 320}, lengths_with: {lubricator=E2: {standard: 85.1,
     ZZ: 86.7, DD: 89.1, KK: 90.7}}}
  - {model: EGW25SA, rail: EGR25, form: flanged, height: 33, width: 73, length: 59.1, body_length: 35.5,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, thread: M8, flange_thickness: 10,
     nipple_length: 12, dynamic_rating: 11400, static_rating: 19500, roll_moment: 230, pitch_moment: 120,
     yaw_moment: 120, mass: 0.35, seal_lengths: {ZZ: 61.1, DD: 63.1, KK: 65.1}, grease_cm3: 2.8,
     stiffness: {Z0: 200, ZA: 240, ZB: 270}, lengths_with: {lubricator=E2: {standard: 75.1, ZZ: 77.1,
     DD: 79.1, KK: 81.1}}}
  - {model: EGW25CA, rail: EGR25, form: flanged, height: 33, width: 73, length: 82.6, body_length: 59,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, hole_spacing_along: 35, thread: M8,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 16270, static_rating: 32400, roll_moment: 380,
     pitch_moment: 320, yaw_moment: 320, mass: 0.59, seal_lengths: {ZZ: 84.6, DD: 86.6, KK: 88.6},
     grease_cm3: 4.6, stiffness: {Z0: 290, ZA: 360, ZB: 400}, lengths_with: {lubricator=E2: {standard: 98.6,
     ZZ: 100.6, DD: 102.6, KK: 104.6}}}
  - {model: EGW30SA, rail: EGR30, form: flanged, height: 42, width: 90, length: 69.5, body_length: 41.5,
     clearance: 10, side_offset: 31, hole_spacing_across: 72, thread: M10, flange_thickness: 10,
     nipple_length: 12, dynamic_rating: 16420, static_rating: 28100, roll_moment: 400, pitch_moment: 210,
     yaw_moment: 210, mass: 0.62, seal_lengths: {ZZ: 71.5, DD: 73.5, KK: 75.5}, grease_cm3: 3.7,
     stiffness: {Z0: 230, ZA: 280, ZB: 310}, lengths_with: {lubricator=E2: {standard: 85.5, ZZ: 87.5,
     DD: 89.5, KK: 91.5}}}
  - {model: EGW30CA, rail: EGR30, form: flanged, height: 42, width: 90, length: 98.1, body_length: 70.1,
     clearance: 10, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 40, thread: M10,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 23700, static_rating: 47460, roll_moment: 680,
     pitch_moment: 550, yaw_moment: 550, mass: 1.04, seal_lengths: {ZZ: 100.1, DD: 102.1, KK: 104.1},
     grease_cm3: 6.3, stiffness: {Z0: 340, ZA: 430, ZB: 480}, lengths_with: {lubricator=E2: {standard: 114.1,
     ZZ: 116.1, DD: 118.1, KK: 120.1}}}
  - {model: EGW35SA, rail: EGR35, form: flanged, height: 48, width: 100, length: 75, body_length: 45,
     clearance: 11, side_offset: 33, hole_spacing_across: 82, thread: M10, flange_thickness: 13,
     nipple_length: 12, dynamic_rating: 22660, static_rating: 37380, roll_moment: 560, pitch_moment: 310,
     yaw_moment: 310, mass: 0.84, seal_lengths: {ZZ: 78.0, DD: 79.0, KK: 82.0}, grease_cm3: 5.6,
     lengths_with: {lubricator=E2: {standard: 91, ZZ: 94, DD: 95, KK: 98}}}
  - {model: EGW35CA, rail: EGR35, form: flanged, height: 48, width: 100, length: 108, body_length: 78,
     clearance: 11, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 50, thread: M10,
     flange_thickness: 13, nipple_length: 12, dynamic_rating: 33350, static_rating: 64840, roll_moment: 980,
     pitch_moment: 690, yaw_moment: 690, mass: 1.45, seal_lengths: {ZZ: 111.0, DD: 112.0, KK: 115.0},
     grease_cm3: 6.6, lengths_with: {lubricator=E2: {standard: 124, ZZ: 127, DD: 128, KK: 131}}}
  - {model: EGW15SB, rail: EGR15, form: flanged, height: 24, width: 52, length: 40.1, body_length: 23.1,
     clearance: 4.5, side_offset: 18.5, hole_spacing_across: 41, through_hole: 4.5, flange_thickness: 7,
     nipple_length: 5.7, dynamic_rating: 5350, static_rating: 9400, roll_moment: 80, pitch_moment: 40,
     yaw_moment: 40, mass: 0.12, seal_lengths: {ZZ: 41.7, DD: 44.1, KK: 45.7}, grease_cm3: 0.8,
     stiffness: {Z0: 130, ZA: 160, ZB: 180}, lengths_with: {lubricator=E2: {standard: 54.6, ZZ: 56.2,
     DD: 58.6, KK: 60.2}}}
  - {model: EGW15CB, rail: EGR15, form: flanged, height: 24, width: 52, length: 56.8, body_length: 39.8,
     clearance: 4.5, side_offset: 18.5, hole_spacing_across: 41, hole_spacing_along: 26, through_hole: 4.5,
     flange_thickness: 7, nipple_length: 5.7, dynamic_rating: 7830, static_rating: 16190, roll_moment: 130,
     pitch_moment: 100, yaw_moment: 100, mass: 0.21, seal_lengths: {ZZ: 58.4, DD: 60.8, KK: 62.4},
     grease_cm3: 1.4, stiffness: {Z0: 200, ZA: 250, ZB: 280}, lengths_with: {lubricator=E2: {standard: 71.3,
     ZZ: 72.9, DD: 75.3, KK: 76.9}}}
  - {model: EGW20SB, rail: EGR20, form: flanged, height: 28, width: 59, length: 50, body_length: 29,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, through_hole: 5.5, flange_thickness: 9,
     nipple_length: 12, dynamic_rating: 7230, static_rating: 12740, roll_moment: 130, pitch_moment: 60,
     yaw_moment: 60, mass: 0.19, seal_lengths: {ZZ: 51.6, DD: 54.0, KK: 55.6}, grease_cm3: 1.5,
     stiffness: {Z0: 160, ZA: 190, ZB: 210}, lengths_with: {lubricator=E2: {standard: 66, ZZ: 67.6, DD: 70,
     KK: 71.6}}}
  - {model: EGW20CB, rail: EGR20, form: flanged, height: 28, width: 59, length: 69.1, body_length: 48.1,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, hole_spacing_along: 32, through_hole: 5.5,
     flange_thickness: 9, nipple_length: 12, dynamic_rating: 10310, static_rating: 21130, roll_moment: 220,
     pitch_moment: 160, yaw_moment: 160, mass: 0.32, seal_lengths: {ZZ: 70.7, DD: 73.1, KK: 74.7},
     grease_cm3: 2.4, stiffness: {Z0: 230, ZA: 290, ZB: 320}, lengths_with: {lubricator=E2: {standard: 85.1,
     ZZ: 86.7, DD: 89.1, KK: 90.7}}}
  - {model: EGW25SB, rail: EGR25, form: flanged, height: 33, width: 73, length: 59.1, body_length: 35.5,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, through_hole: 7, flange_thickness: 10,
     nipple_length: 12, dynamic_rating: 11400, static_rating: 19500, roll_moment: 230, pitch_moment: 120,
     yaw_moment: 120, mass: 0.35, seal_lengths: {ZZ: 61.1, DD: 63.1, KK: 65.1}, grease_cm3: 2.8,
     stiffness: {Z0: 200, ZA: 240, ZB: 270}, lengths_with: {lubricator=E2: {standard: 75.1, ZZ: 77.1,
     DD: 79.1, KK: 81.1}}}
  - {model: EGW25CB, rail: EGR25, form: flanged, height: 33, width: 73, length: 82.6, body_length: 59,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, hole_spacing_along: 35, through_hole: 7,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 16270, static_rating: 32400, roll_moment: 380,
     pitch_moment: 320, yaw_moment: 320, mass: 0.59, seal_lengths: {ZZ: 84.6, DD: 86.6, KK: 88.6},
     grease_cm3: 4.6, stiffness: {Z0: 290, ZA: 360, ZB: 400}, lengths_with: {lubricator=E2: {standard: 98.6,
     ZZ: 100.6, DD: 102.6, KK: 104.6}}}
  - {model: EGW30SB, rail: EGR30, form: flanged, height: 42, width: 90, length: 69.5, body_length: 41.5,
     clearance: 10, side_offset: 31, hole_spacing_across: 72, through_hole: 9, flange_thickness: 10,
     nipple_length: 12, dynamic_rating: 16420, static_rating: 28100, roll_moment: 400, pitch_moment: 210,
     yaw_moment: 210, mass: 0.62, seal_lengths: {ZZ: 71.5, DD: 73.5, KK: 75.5}, grease_cm3: 3.7,
     stiffness: {Z0: 230, ZA: 280, ZB: 310}, lengths_with: {lubricator=E2: {standard: 85.5, ZZ: 87.5,
     DD: 89.5, KK: 91.5}}}
  - {model: EGW30CB, rail: EGR30, form: flanged, height: 42, width: 90, length: 98.1, body_length: 70.1,
     clearance: 10, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 40, through_hole: 9,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 23700, static_rating: 47460, roll_moment: 680,
     pitch_moment: 550, yaw_moment: 550, mass: 1.04, seal_lengths: {ZZ: 100.1, DD: 102.1, KK: 104.1},
     grease_cm3: 6.3, stiffness: {Z0: 340, ZA: 430, ZB: 480}, lengths_with: {lubricator=E2: {standard: 114.1,
     ZZ: 116.1, DD: 118.1, KK: 120.1}}}
  - {model: EGW35SB, rail: EGR35, form: flanged, height: 48, width: 100, length: 75, body_length: 45,
     clearance: 11, side_offset: 33, hole_spacing_across: 82, through_hole: 9, flange_thickness: 13,
     nipple_length: 12, dynamic_rating: 22660, static_rating: 37380, roll_moment: 560, pitch_moment: 310,
     yaw_moment: 310, mass: 0.84, seal_lengths: {ZZ: 78.0, DD: 79.0, KK: 82.0}, grease_cm3: 5.6,
     lengths_with: {lubricator=E2: {standard: 91, ZZ: 94, DD: 95, KK: 98}}}
  - {model: EGW35CB, rail: EGR35, form: flanged, height: 48, width: 100, length: 108, body_length: 78,
     clearance: 11, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 50, through_hole: 9,
     flange_thickness: 13, nipple_length: 12, dynamic_rating: 33350, static_rating: 64840, roll_moment: 980,
     pitch_moment: 690, yaw_moment: 690, mass: 1.45, seal_lengths: {ZZ: 111.0, DD: 112.0, KK: 115.0},
     grease_cm3: 6.6, lengths_with: {lubricator=E2: {standard: 124, ZZ: 127, DD: 128, KK: 131}}}
