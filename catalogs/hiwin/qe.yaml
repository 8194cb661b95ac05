# HIWIN QE series. Figures from HIWIN's linear guideway catalog G99TE20-1808, pages 114 to 116 and those
# before, model-transcribed.
format: 1
vendor: HIWIN
series: QE
edition: HIWIN G99TE20-1808
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: kN, moment: kN*m, torque: N*cm, tolerance: um}
note: >-
  Lengths with seals are without the screws and lips, which add up to 10 mm. Tolerances are those of sets;
  parts sold singly in class P have the same range, centered. The rails with larger holes, EGR15U and EGR30U,
  are not offered. The source gives no least end distance for this series.
load_rule: {smaller_share: 1}
friction_coefficient: 0.004
bolt_torques:
  M3: {steel: 186, cast iron: 127, aluminium: 98}
  M5: {steel: 883, cast iron: 588, aluminium: 441}
  M6: {steel: 1373, cast iron: 921, aluminium: 686}
  M8: {steel: 3041, cast iron: 2010, aluminium: 1470}
ours:
  nipple_length: "Our reading of column G, made without the drawing."
  order_marks: "The source has E for a special rail. We write it for end distances that are not standard."
  flange_thickness: "Our reading of column T1, made without the drawing."
  seal_friction: "Twice the printed maximum for one end seal."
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
  - {when: {sold_as: [block, rail]}, allow: {preload: [Z0, ZA], accuracy: [C, H, P]}, source: "p. 106"}
  - {when: {mounting: [bottom]}, allow: {cap: [standard]}, note: "A rail bolted from below has no holes on top
     to cover.", source: "our own rule"}
order_codes:
  set: "{model}{block_design}{blocks}{mounting}{length}{special_ends}{preload}{accuracy}{rails}[+{seal/cap}]"
  block: "{model}{block_design}{preload}{accuracy}[+{seal}]"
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
  - {sizes: [15], block: {seal_friction: {standard: 2.16}}}
  - {sizes: [20], block: {seal_friction: {standard: 2.74}}}
  - {sizes: [25], block: {seal_friction: {standard: 3.34}}}
  - {sizes: [30], block: {seal_friction: {standard: 4.12}}}
  - {sizes: [35], block: {seal_friction: {standard: 4.52}}}
rails:
  - {model: EGR15, size: 15, width: 15, height: 12.5, pitch: 60, end_distance: 20, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4.5, bolt: M3x16, mass_per_metre: 1.25, max_length: 4000,
     max_end_distance: 30, bottom_thread: M5, bottom_thread_depth: 7, rail_corner_radius: 0.5,
     block_corner_radius: 0.5, rail_shoulder_height: 2.7, block_shoulder_height: 5.0,
     parallelism_tolerance: {Z0: 25, ZA: 18}, level_tolerance: {Z0: 130, ZA: 85}, level_tolerance_span: 500}
  - {model: EGR20, size: 20, width: 20, height: 15.5, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, bolt: M5x16, mass_per_metre: 2.08, max_length: 4000,
     max_end_distance: 30, bottom_thread: M6, bottom_thread_depth: 9, rail_corner_radius: 0.5,
     block_corner_radius: 0.5, rail_shoulder_height: 5.0, block_shoulder_height: 7.0,
     parallelism_tolerance: {Z0: 25, ZA: 20, ZB: 18}, level_tolerance: {Z0: 130, ZA: 85, ZB: 50},
     level_tolerance_span: 500}
  - {model: EGR25, size: 25, width: 23, height: 18, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, bolt: M6x20, mass_per_metre: 2.67, max_length: 4000,
     max_end_distance: 30, bottom_thread: M6, bottom_thread_depth: 10, rail_corner_radius: 1.0,
     block_corner_radius: 1.0, rail_shoulder_height: 5.0, block_shoulder_height: 7.5,
     parallelism_tolerance: {Z0: 30, ZA: 22, ZB: 20}, level_tolerance: {Z0: 130, ZA: 85, ZB: 70},
     level_tolerance_span: 500}
  - {model: EGR30, size: 30, width: 28, height: 23, pitch: 80, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, bolt: M6x25, mass_per_metre: 4.35, max_length: 4000,
     max_end_distance: 40, bottom_thread: M8, bottom_thread_depth: 14, rail_corner_radius: 1.0,
     block_corner_radius: 1.0, rail_shoulder_height: 7.0, block_shoulder_height: 7.0,
     parallelism_tolerance: {Z0: 40, ZA: 30, ZB: 27}, level_tolerance: {Z0: 170, ZA: 110, ZB: 90},
     level_tolerance_span: 500}
  - {model: EGR35, size: 35, width: 34, height: 27.5, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, bolt: M8x25, mass_per_metre: 6.14, max_length: 4000,
     max_end_distance: 40, bottom_thread: M8, bottom_thread_depth: 17, rail_corner_radius: 1.0,
     block_corner_radius: 1.5, rail_shoulder_height: 7.5, block_shoulder_height: 9.5,
     parallelism_tolerance: {Z0: 50, ZA: 35, ZB: 30}, level_tolerance: {Z0: 210, ZA: 150, ZB: 120},
     level_tolerance_span: 500}
blocks:
  - {model: QEH15SA, rail: EGR15, form: square, height: 24, width: 34, length: 40.1, body_length: 23.1,
     clearance: 4, side_offset: 9.5, hole_spacing_across: 26, thread: M4, thread_depth: 6, nipple_length: 5.7,
     dynamic_rating: 8.56, static_rating: 8.79, roll_moment: 0.07, pitch_moment: 0.03, yaw_moment: 0.03,
     mass: 0.09, seal_lengths: {ZZ: 42.1, DD: 44.1, KK: 46.1}}
  - {model: QEH15CA, rail: EGR15, form: square, height: 24, width: 34, length: 56.8, body_length: 39.8,
     clearance: 4, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 6, nipple_length: 5.7, dynamic_rating: 12.53, static_rating: 15.28, roll_moment: 0.12,
     pitch_moment: 0.09, yaw_moment: 0.09, mass: 0.15, seal_lengths: {ZZ: 58.8, DD: 60.8, KK: 62.8}}
  - {model: QEH20SA, rail: EGR20, form: square, height: 28, width: 42, length: 50, body_length: 29,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, thread: M5, thread_depth: 7, nipple_length: 12,
     dynamic_rating: 11.57, static_rating: 12.18, roll_moment: 0.13, pitch_moment: 0.05, yaw_moment: 0.05,
     mass: 0.15, seal_lengths: {ZZ: 52.0, DD: 54.0, KK: 56.0}}
  - {model: QEH20CA, rail: EGR20, form: square, height: 28, width: 42, length: 69.1, body_length: 48.1,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, hole_spacing_along: 32, thread: M5,
     thread_depth: 7, nipple_length: 12, dynamic_rating: 16.50, static_rating: 20.21, roll_moment: 0.21,
     pitch_moment: 0.15, yaw_moment: 0.15, mass: 0.23, seal_lengths: {ZZ: 71.1, DD: 73.1, KK: 75.1}}
  - {model: QEH25SA, rail: EGR25, form: square, height: 33, width: 48, length: 60.1, body_length: 35.5,
     clearance: 6.2, side_offset: 12.5, hole_spacing_across: 35, thread: M6, thread_depth: 9,
     nipple_length: 12, dynamic_rating: 18.24, static_rating: 18.90, roll_moment: 0.22, pitch_moment: 0.10,
     yaw_moment: 0.10, mass: 0.24, seal_lengths: {ZZ: 62.1, DD: 65.1, KK: 67.1}}
  - {model: QEH25CA, rail: EGR25, form: square, height: 33, width: 48, length: 83.6, body_length: 59,
     clearance: 6.2, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 9, nipple_length: 12, dynamic_rating: 26.03, static_rating: 31.49, roll_moment: 0.37,
     pitch_moment: 0.29, yaw_moment: 0.29, mass: 0.40, seal_lengths: {ZZ: 85.6, DD: 88.6, KK: 90.6}}
  - {model: QEH30SA, rail: EGR30, form: square, height: 42, width: 60, length: 67.5, body_length: 41.5,
     clearance: 10, side_offset: 16, hole_spacing_across: 40, thread: M8, thread_depth: 12, nipple_length: 12,
     dynamic_rating: 26.27, static_rating: 27.82, roll_moment: 0.40, pitch_moment: 0.18, yaw_moment: 0.18,
     mass: 0.44, seal_lengths: {ZZ: 69.5, DD: 72.5, KK: 74.5}}
  - {model: QEH30CA, rail: EGR30, form: square, height: 42, width: 60, length: 96.1, body_length: 70.1,
     clearance: 10, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 37.92, static_rating: 46.63, roll_moment: 0.67,
     pitch_moment: 0.51, yaw_moment: 0.51, mass: 0.75, seal_lengths: {ZZ: 98.1, DD: 101.1, KK: 103.1}}
  - {model: QEH35SA, rail: EGR35, form: square, height: 48, width: 70, length: 76, body_length: 51,
     clearance: 11, side_offset: 18, hole_spacing_across: 50, thread: M8, thread_depth: 12, nipple_length: 12,
     dynamic_rating: 36.39, static_rating: 36.43, roll_moment: 0.61, pitch_moment: 0.33, yaw_moment: 0.33,
     mass: 0.77, seal_lengths: {ZZ: 79.0, DD: 80.0, KK: 83.0}}
  - {model: QEH35CA, rail: EGR35, form: square, height: 48, width: 70, length: 108, body_length: 83,
     clearance: 11, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 51.18, static_rating: 59.28, roll_moment: 1.00,
     pitch_moment: 0.75, yaw_moment: 0.75, mass: 1.19, seal_lengths: {ZZ: 111.0, DD: 112.0, KK: 115.0}}
  - {model: QEW15SA, rail: EGR15, form: flanged, height: 24, width: 52, length: 40.1, body_length: 23.1,
     clearance: 4, side_offset: 18.5, hole_spacing_across: 41, thread: M5, flange_thickness: 7,
     nipple_length: 5.7, dynamic_rating: 8.56, static_rating: 8.79, roll_moment: 0.07, pitch_moment: 0.03,
     yaw_moment: 0.03, mass: 0.12, seal_lengths: {ZZ: 42.1, DD: 44.1, KK: 46.1}}
  - {model: QEW15CA, rail: EGR15, form: flanged, height: 24, width: 52, length: 56.8, body_length: 39.8,
     clearance: 4, side_offset: 18.5, hole_spacing_across: 41, hole_spacing_along: 26, thread: M5,
     flange_thickness: 7, nipple_length: 5.7, dynamic_rating: 12.53, static_rating: 15.28, roll_moment: 0.12,
     pitch_moment: 0.09, yaw_moment: 0.09, mass: 0.21, seal_lengths: {ZZ: 58.8, DD: 60.8, KK: 62.8}}
  - {model: QEW20SA, rail: EGR20, form: flanged, height: 28, width: 59, length: 50, body_length: 29,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, thread: M6, flange_thickness: 9,
     nipple_length: 12, dynamic_rating: 11.57, static_rating: 12.18, roll_moment: 0.13, pitch_moment: 0.05,
     yaw_moment: 0.05, mass: 0.19, seal_lengths: {ZZ: 52.0, DD: 54.0, KK: 56.0}}
  - {model: QEW20CA, rail: EGR20, form: flanged, height: 28, width: 59, length: 69.1, body_length: 48.1,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, hole_spacing_along: 32, thread: M6,
     flange_thickness: 9, nipple_length: 12, dynamic_rating: 16.50, static_rating: 20.21, roll_moment: 0.21,
     pitch_moment: 0.15, yaw_moment: 0.15, mass: 0.31, seal_lengths: {ZZ: 71.1, DD: 73.1, KK: 75.1}}
  - {model: QEW25SA, rail: EGR25, form: flanged, height: 33, width: 73, length: 60.1, body_length: 35.5,
     clearance: 6.2, side_offset: 25, hole_spacing_across: 60, thread: M8, flange_thickness: 10,
     nipple_length: 12, dynamic_rating: 18.24, static_rating: 18.90, roll_moment: 0.22, pitch_moment: 0.10,
     yaw_moment: 0.10, mass: 0.34, seal_lengths: {ZZ: 62.1, DD: 65.1, KK: 67.1}}
  - {model: QEW25CA, rail: EGR25, form: flanged, height: 33, width: 73, length: 83.6, body_length: 59,
     clearance: 6.2, side_offset: 25, hole_spacing_across: 60, hole_spacing_along: 35, thread: M8,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 26.03, static_rating: 31.49, roll_moment: 0.37,
     pitch_moment: 0.29, yaw_moment: 0.29, mass: 0.58, seal_lengths: {ZZ: 85.6, DD: 88.6, KK: 90.6}}
  - {model: QEW30SA, rail: EGR30, form: flanged, height: 42, width: 90, length: 67.5, body_length: 41.5,
     clearance: 10, side_offset: 31, hole_spacing_across: 72, thread: M10, flange_thickness: 10,
     nipple_length: 12, dynamic_rating: 26.27, static_rating: 27.82, roll_moment: 0.40, pitch_moment: 0.18,
     yaw_moment: 0.18, mass: 0.61, seal_lengths: {ZZ: 69.5, DD: 72.5, KK: 74.5}}
  - {model: QEW30CA, rail: EGR30, form: flanged, height: 42, width: 90, length: 96.1, body_length: 70.1,
     clearance: 10, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 40, thread: M10,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 37.92, static_rating: 46.63, roll_moment: 0.67,
     pitch_moment: 0.51, yaw_moment: 0.51, mass: 1.03, seal_lengths: {ZZ: 98.1, DD: 101.1, KK: 103.1}}
  - {model: QEW35SA, rail: EGR35, form: flanged, height: 48, width: 100, length: 76, body_length: 51,
     clearance: 11, side_offset: 33, hole_spacing_across: 82, thread: M10, flange_thickness: 13,
     nipple_length: 12, dynamic_rating: 36.39, static_rating: 36.43, roll_moment: 0.61, pitch_moment: 0.33,
     yaw_moment: 0.33, mass: 0.77, seal_lengths: {ZZ: 79.0, DD: 80.0, KK: 83.0}}
  - {model: QEW35CA, rail: EGR35, form: flanged, height: 48, width: 100, length: 108, body_length: 83,
     clearance: 11, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 50, thread: M10,
     flange_thickness: 13, nipple_length: 12, dynamic_rating: 51.18, static_rating: 59.28, roll_moment: 1.00,
     pitch_moment: 0.75, yaw_moment: 0.75, mass: 1.19, seal_lengths: {ZZ: 111.0, DD: 112.0, KK: 115.0}}
  - {model: QEW15SB, rail: EGR15, form: flanged, height: 24, width: 52, length: 40.1, body_length: 23.1,
     clearance: 4, side_offset: 18.5, hole_spacing_across: 41, through_hole: 4.5, flange_thickness: 7,
     nipple_length: 5.7, dynamic_rating: 8.56, static_rating: 8.79, roll_moment: 0.07, pitch_moment: 0.03,
     yaw_moment: 0.03, mass: 0.12, seal_lengths: {ZZ: 42.1, DD: 44.1, KK: 46.1}}
  - {model: QEW15CB, rail: EGR15, form: flanged, height: 24, width: 52, length: 56.8, body_length: 39.8,
     clearance: 4, side_offset: 18.5, hole_spacing_across: 41, hole_spacing_along: 26, through_hole: 4.5,
     flange_thickness: 7, nipple_length: 5.7, dynamic_rating: 12.53, static_rating: 15.28, roll_moment: 0.12,
     pitch_moment: 0.09, yaw_moment: 0.09, mass: 0.21, seal_lengths: {ZZ: 58.8, DD: 60.8, KK: 62.8}}
  - {model: QEW20SB, rail: EGR20, form: flanged, height: 28, width: 59, length: 50, body_length: 29,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, through_hole: 5.5, flange_thickness: 9,
     nipple_length: 12, dynamic_rating: 11.57, static_rating: 12.18, roll_moment: 0.13, pitch_moment: 0.05,
     yaw_moment: 0.05, mass: 0.19, seal_lengths: {ZZ: 52.0, DD: 54.0, KK: 56.0}}
  - {model: QEW20CB, rail: EGR20, form: flanged, height: 28, width: 59, length: 69.1, body_length: 48.1,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, hole_spacing_along: 32, through_hole: 5.5,
     flange_thickness: 9, nipple_length: 12, dynamic_rating: 16.50, static_rating: 20.21, roll_moment: 0.21,
     pitch_moment: 0.15, yaw_moment: 0.15, mass: 0.31, seal_lengths: {ZZ: 71.1, DD: 73.1, KK: 75.1}}
  - {model: QEW25SB, rail: EGR25, form: flanged, height: 33, width: 73, length: 60.1, body_length: 35.5,
     clearance: 6.2, side_offset: 25, hole_spacing_across: 60, through_hole: 7, flange_thickness: 10,
     nipple_length: 12, dynamic_rating: 18.24, static_rating: 18.90, roll_moment: 0.22, pitch_moment: 0.10,
     yaw_moment: 0.10, mass: 0.34, seal_lengths: {ZZ: 62.1, DD: 65.1, KK: 67.1}}
  - {model: QEW25CB, rail: EGR25, form: flanged, height: 33, width: 73, length: 83.6, body_length: 59,
     clearance: 6.2, side_offset: 25, hole_spacing_across: 60, hole_spacing_along: 35, through_hole: 7,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 26.03, static_rating: 31.49, roll_moment: 0.37,
     pitch_moment: 0.29, yaw_moment: 0.29, mass: 0.58, seal_lengths: {ZZ: 85.6, DD: 88.6, KK: 90.6}}
  - {model: QEW30SB, rail: EGR30, form: flanged, height: 42, width: 90, length: 67.5, body_length: 41.5,
     clearance: 10, side_offset: 31, hole_spacing_across: 72, through_hole: 9, flange_thickness: 10,
     nipple_length: 12, dynamic_rating: 26.27, static_rating: 27.82, roll_moment: 0.40, pitch_moment: 0.18,
     yaw_moment: 0.18, mass: 0.61, seal_lengths: {ZZ: 69.5, DD: 72.5, KK: 74.5}}
  - {model: QEW30CB, rail: EGR30, form: flanged, height: 42, width: 90, length: 96.1, body_length: 70.1,
     clearance: 10, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 40, through_hole: 9,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 37.92, static_rating: 46.63, roll_moment: 0.67,
     pitch_moment: 0.51, yaw_moment: 0.51, mass: 1.03, seal_lengths: {ZZ: 98.1, DD: 101.1, KK: 103.1}}
  - {model: QEW35SB, rail: EGR35, form: flanged, height: 48, width: 100, length: 76, body_length: 51,
     clearance: 11, side_offset: 33, hole_spacing_across: 82, through_hole: 9, flange_thickness: 13,
     nipple_length: 12, dynamic_rating: 36.39, static_rating: 36.43, roll_moment: 0.61, pitch_moment: 0.33,
     yaw_moment: 0.33, mass: 0.77, seal_lengths: {ZZ: 79.0, DD: 80.0, KK: 83.0}}
  - {model: QEW35CB, rail: EGR35, form: flanged, height: 48, width: 100, length: 108, body_length: 83,
     clearance: 11, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 50, through_hole: 9,
     flange_thickness: 13, nipple_length: 12, dynamic_rating: 51.18, static_rating: 59.28, roll_moment: 1.00,
     pitch_moment: 0.75, yaw_moment: 0.75, mass: 1.19, seal_lengths: {ZZ: 111.0, DD: 112.0, KK: 115.0}}
