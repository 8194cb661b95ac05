# HIWIN WE series. Figures from HIWIN's linear guideway catalog G99TE20-1808, pages 72 to 73 and those before,
# model-transcribed.
format: 1
vendor: HIWIN
series: WE
edition: HIWIN G99TE20-1808
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: kN, moment: kN*m, torque: N*cm, tolerance: um}
note: >-
  Lengths with seals are without the screws and lips, which add up to 10 mm. Tolerances are those of sets;
  parts sold singly in class P have the same range, centered. The source gives no least end distance for this
  series.
load_rule: {smaller_share: 1}
friction_coefficient: 0.004
relubrication_km: 100
relubrication_months: 3
bolt_torques:
  M4: {steel: 392, cast iron: 274, aluminium: 206}
  M6: {steel: 1373, cast iron: 921, aluminium: 686}
  M8: {steel: 3041, cast iron: 2010, aluminium: 1470}
ours:
  nipple_length: "Our reading of column G, made without the drawing."
  order_marks: "The source has E for a special rail. We write it for end distances that are not standard."
  flange_thickness: "Our reading of column T1, made without the drawing."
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
  - {when: {sold_as: [block, rail]}, allow: {preload: [Z0, ZA], accuracy: [C, H, P]}}
order_codes:
  set: "{model}{block_design}{blocks}R{length}{special_ends}{preload}{accuracy}{rails}[+{seal/cap}]"
  block: "{model}{block_design}{preload}{accuracy}[+{seal}]"
  rail: "{rail}R{length}{special_ends}{accuracy}[+{cap}]"
order_marks: {special_ends: E}
by_size:
  - {rail: {running_parallelism: {C: {100: 12, 200: 14, 300: 15, 500: 17, 700: 20, 900: 22, 1100: 24,
     1500: 26, 1900: 28, 2500: 31, 3100: 33, 3600: 36, 4000: 37}, H: {100: 7, 200: 9, 300: 10, 500: 12,
     700: 13, 900: 15, 1100: 16, 1500: 18, 1900: 20, 2500: 22, 3100: 25, 3600: 27, 4000: 28}, P: {100: 3,
     200: 4, 300: 5, 500: 6, 700: 7, 900: 8, 1100: 9, 1500: 11, 1900: 13, 2500: 15, 3100: 18, 3600: 20,
     4000: 21}, SP: {100: 2, 200: 2, 300: 3, 500: 3, 700: 4, 900: 5, 1100: 6, 1500: 7, 1900: 8, 2500: 10,
     3100: 11, 3600: 14, 4000: 15}, UP: {100: 2, 200: 2, 300: 2, 500: 2, 700: 2, 900: 3, 1100: 3, 1500: 4,
     1900: 4, 2500: 5, 3100: 6, 3600: 7, 4000: 7}}}}
  - {sizes: [17, 21], rail: {tolerances: {C: {height: 100, side_offset: 100, height_variation: 20,
     side_offset_variation: 20}, H: {height: 30, side_offset: 30, height_variation: 10,
     side_offset_variation: 10}, P: {height: [-30, 0], side_offset: [-30, 0], height_variation: 6,
     side_offset_variation: 6}, SP: {height: [-15, 0], side_offset: [-15, 0], height_variation: 4,
     side_offset_variation: 4}, UP: {height: [-8, 0], side_offset: [-8, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [27, 35], rail: {tolerances: {C: {height: 100, side_offset: 100, height_variation: 20,
     side_offset_variation: 30}, H: {height: 40, side_offset: 40, height_variation: 15,
     side_offset_variation: 15}, P: {height: [-40, 0], side_offset: [-40, 0], height_variation: 7,
     side_offset_variation: 7}, SP: {height: [-20, 0], side_offset: [-20, 0], height_variation: 5,
     side_offset_variation: 5}, UP: {height: [-10, 0], side_offset: [-10, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [50], rail: {tolerances: {C: {height: 100, side_offset: 100, height_variation: 30,
     side_offset_variation: 30}, H: {height: 50, side_offset: 50, height_variation: 15,
     side_offset_variation: 20}, P: {height: [-50, 0], side_offset: [-50, 0], height_variation: 7,
     side_offset_variation: 10}, SP: {height: [-30, 0], side_offset: [-30, 0], height_variation: 5,
     side_offset_variation: 7}, UP: {height: [-20, 0], side_offset: [-20, 0], height_variation: 3,
     side_offset_variation: 5}}}}
  - {sizes: [17], block: {nipple: M3x0.5, nipple_part: 34310010, seal_friction: {standard: 2.36}}}
  - {sizes: [21], block: {nipple: M6x0.75, nipple_part: "3432000E", seal_friction: {standard: 3.92}}}
  - {sizes: [27], block: {nipple: M6x0.75, nipple_part: 34320001, seal_friction: {standard: 5.88}}}
  - {sizes: [35], block: {nipple: M6x0.75, nipple_part: 34320001, seal_friction: {standard: 7.84}}}
  - {sizes: [50], block: {nipple: PT1/8, nipple_part: 34320003, seal_friction: {standard: 7.84}}}
rails:
  - {model: WER17, size: 17, width: 33, height: 9.3, pitch: 40, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, hole_row_spacing: 18, bolt: M4x12,
     mass_per_metre: 2.2, max_length: 4000, max_end_distance: 20, rail_corner_radius: 0.4,
     block_corner_radius: 0.4, rail_shoulder_height: 2.0, block_shoulder_height: 4.0,
     parallelism_tolerance: {Z0: 20, ZA: 15, ZB: 9}, level_tolerance: {Z0: 65, ZA: 20},
     level_tolerance_span: 500}
  - {model: WER21, size: 21, width: 37, height: 11, pitch: 50, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, hole_row_spacing: 22, bolt: M4x12,
     mass_per_metre: 3.0, max_length: 4000, max_end_distance: 25, rail_corner_radius: 0.4,
     block_corner_radius: 0.4, rail_shoulder_height: 2.5, block_shoulder_height: 5.0,
     parallelism_tolerance: {Z0: 25, ZA: 18, ZB: 9}, level_tolerance: {Z0: 130, ZA: 85, ZB: 45},
     level_tolerance_span: 500}
  - {model: WER27, size: 27, width: 42, height: 15, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, hole_row_spacing: 24, bolt: M4x16,
     mass_per_metre: 4.7, max_length: 4000, max_end_distance: 30, rail_corner_radius: 0.5,
     block_corner_radius: 0.4, rail_shoulder_height: 3.0, block_shoulder_height: 7.0,
     parallelism_tolerance: {Z0: 25, ZA: 20, ZB: 13}, level_tolerance: {Z0: 130, ZA: 85, ZB: 45},
     level_tolerance_span: 500}
  - {model: WER35, size: 35, width: 69, height: 19, pitch: 80, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, hole_row_spacing: 40, bolt: M6x20, mass_per_metre: 9.7,
     max_length: 4000, max_end_distance: 40, rail_corner_radius: 0.5, block_corner_radius: 0.5,
     rail_shoulder_height: 3.5, block_shoulder_height: 10.0, parallelism_tolerance: {Z0: 30, ZA: 22, ZB: 20},
     level_tolerance: {Z0: 130, ZA: 85, ZB: 70}, level_tolerance_span: 500}
  - {model: WER50, size: 50, width: 90, height: 24, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, hole_row_spacing: 60, bolt: M8x25, mass_per_metre: 14.6,
     max_length: 4000, max_end_distance: 40, rail_corner_radius: 0.8, block_corner_radius: 0.8,
     rail_shoulder_height: 6.0, block_shoulder_height: 10.0, parallelism_tolerance: {Z0: 40, ZA: 30, ZB: 27},
     level_tolerance: {Z0: 170, ZA: 110, ZB: 90}, level_tolerance_span: 500}
blocks:
  - {model: WEH17CA, rail: WER17, form: square, height: 17, width: 50, length: 50.6, body_length: 35,
     clearance: 2.5, side_offset: 8.5, hole_spacing_across: 29, hole_spacing_along: 15, thread: M4,
     thread_depth: 5, nipple_length: 4.9, dynamic_rating: 5.23, static_rating: 9.64, roll_moment: 0.15,
     pitch_moment: 0.062, yaw_moment: 0.062, mass: 0.12, seal_lengths: {ZZ: 52.6, DD: 53.8, KK: 55.8},
     grease_cm3: 1.4}
  - {model: WEH21CA, rail: WER21, form: square, height: 21, width: 54, length: 59, body_length: 41.7,
     clearance: 3, side_offset: 8.5, hole_spacing_across: 31, hole_spacing_along: 19, thread: M5,
     thread_depth: 6, nipple_length: 12, dynamic_rating: 7.21, static_rating: 13.7, roll_moment: 0.23,
     pitch_moment: 0.10, yaw_moment: 0.10, mass: 0.20, seal_lengths: {ZZ: 61.0, DD: 63.0, KK: 65.0},
     grease_cm3: 2.4}
  - {model: WEH27CA, rail: WER27, form: square, height: 27, width: 62, length: 72.8, body_length: 51.8,
     clearance: 4, side_offset: 10, hole_spacing_across: 46, hole_spacing_along: 32, thread: M6,
     thread_depth: 6, nipple_length: 12, dynamic_rating: 12.4, static_rating: 21.6, roll_moment: 0.42,
     pitch_moment: 0.17, yaw_moment: 0.17, mass: 0.35, seal_lengths: {ZZ: 74.8, DD: 76.8, KK: 78.8},
     grease_cm3: 3.6, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn."}
  - {model: WEH35CA, rail: WER35, form: square, height: 35, width: 100, length: 102.6, body_length: 77.6,
     clearance: 4, side_offset: 15.5, hole_spacing_across: 76, hole_spacing_along: 50, thread: M8,
     thread_depth: 8, nipple_length: 12, dynamic_rating: 29.8, static_rating: 49.4, roll_moment: 1.48,
     pitch_moment: 0.67, yaw_moment: 0.67, mass: 1.1, seal_lengths: {ZZ: 105.6, DD: 106.6, KK: 109.6},
     grease_cm3: 9.5, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn."}
  - {model: WEH50CA, rail: WER50, form: square, height: 50, width: 130, length: 140, body_length: 112,
     clearance: 7.5, side_offset: 20, hole_spacing_across: 100, hole_spacing_along: 65, thread: M10,
     thread_depth: 15, nipple_length: 12.9, dynamic_rating: 61.52, static_rating: 97.1, roll_moment: 4.03,
     pitch_moment: 1.96, yaw_moment: 1.96, mass: 3.16, seal_lengths: {ZZ: 142.0, DD: 145.0, KK: 147.0},
     grease_cm3: 20, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn."}
  - {model: WEW17CC, rail: WER17, form: flanged, height: 17, width: 60, length: 50.6, body_length: 35,
     clearance: 2.5, side_offset: 13.5, hole_spacing_across: 53, hole_spacing_along: 26, thread: M4,
     flange_thickness: 6, nipple_length: 4.9, dynamic_rating: 5.23, static_rating: 9.64, roll_moment: 0.15,
     pitch_moment: 0.062, yaw_moment: 0.062, mass: 0.13, seal_lengths: {ZZ: 52.6, DD: 53.8, KK: 55.8},
     grease_cm3: 1.4, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn."}
  - {model: WEW21CC, rail: WER21, form: flanged, height: 21, width: 68, length: 59, body_length: 41.7,
     clearance: 3, side_offset: 15.5, hole_spacing_across: 60, hole_spacing_along: 29, thread: M5,
     flange_thickness: 8, nipple_length: 12, dynamic_rating: 7.21, static_rating: 13.7, roll_moment: 0.23,
     pitch_moment: 0.10, yaw_moment: 0.10, mass: 0.23, seal_lengths: {ZZ: 61.0, DD: 63.0, KK: 65.0},
     grease_cm3: 2.4, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn."}
  - {model: WEW27CC, rail: WER27, form: flanged, height: 27, width: 80, length: 72.8, body_length: 51.8,
     clearance: 4, side_offset: 19, hole_spacing_across: 70, hole_spacing_along: 40, thread: M6,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 12.4, static_rating: 21.6, roll_moment: 0.42,
     pitch_moment: 0.17, yaw_moment: 0.17, mass: 0.43, seal_lengths: {ZZ: 74.8, DD: 76.8, KK: 78.8},
     grease_cm3: 3.6, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn."}
  - {model: WEW35CC, rail: WER35, form: flanged, height: 35, width: 120, length: 102.6, body_length: 77.6,
     clearance: 4, side_offset: 25.5, hole_spacing_across: 107, hole_spacing_along: 60, thread: M8,
     flange_thickness: 14, nipple_length: 12, dynamic_rating: 29.8, static_rating: 49.4, roll_moment: 1.48,
     pitch_moment: 0.67, yaw_moment: 0.67, mass: 1.26, seal_lengths: {ZZ: 105.6, DD: 106.6, KK: 109.6},
     grease_cm3: 9.5, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn."}
  - {model: WEW50CC, rail: WER50, form: flanged, height: 50, width: 162, length: 140, body_length: 112,
     clearance: 7.5, side_offset: 36, hole_spacing_across: 144, hole_spacing_along: 80, thread: M10,
     flange_thickness: 18, nipple_length: 12.9, dynamic_rating: 61.52, static_rating: 97.1, roll_moment: 4.03,
     pitch_moment: 1.96, yaw_moment: 1.96, mass: 3.71, seal_lengths: {ZZ: 142.0, DD: 145.0, KK: 147.0},
     grease_cm3: 20, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn."}
