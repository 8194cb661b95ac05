# HIWIN QW series. Figures from HIWIN's linear guideway catalog G99TE20-1808, pages 125 to 126 and those
# before, model-transcribed.
format: 1
vendor: HIWIN
series: QW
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
bolt_torques:
  M4: {steel: 392, cast iron: 274, aluminium: 206}
  M6: {steel: 1373, cast iron: 921, aluminium: 686}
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
  - {sizes: [17], block: {seal_friction: {standard: 2.36}}}
  - {sizes: [21], block: {seal_friction: {standard: 3.92}}}
  - {sizes: [27], block: {seal_friction: {standard: 5.88}}}
  - {sizes: [35], block: {seal_friction: {standard: 7.84}}}
rails:
  - {model: WER17, size: 17, width: 33, height: 9.3, pitch: 40, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, hole_row_spacing: 18, bolt: M4x12,
     mass_per_metre: 2.2, max_length: 4000, max_end_distance: 20, rail_corner_radius: 0.4,
     block_corner_radius: 0.4, rail_shoulder_height: 2.0, block_shoulder_height: 4.0,
     parallelism_tolerance: {Z0: 20, ZA: 15}, level_tolerance: {Z0: 65, ZA: 20}, level_tolerance_span: 500}
  - {model: WER21, size: 21, width: 37, height: 11, pitch: 50, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, hole_row_spacing: 22, bolt: M4x12, mass_per_metre: 3,
     max_length: 4000, max_end_distance: 25, rail_corner_radius: 0.4, block_corner_radius: 0.4,
     rail_shoulder_height: 2.5, block_shoulder_height: 5.0, parallelism_tolerance: {Z0: 25, ZA: 18},
     level_tolerance: {Z0: 130, ZA: 85}, level_tolerance_span: 500}
  - {model: WER27, size: 27, width: 42, height: 15, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, hole_row_spacing: 24, bolt: M4x16,
     mass_per_metre: 4.7, max_length: 4000, max_end_distance: 30, rail_corner_radius: 0.5,
     block_corner_radius: 0.4, rail_shoulder_height: 2.5, block_shoulder_height: 7.0,
     parallelism_tolerance: {Z0: 25, ZA: 20}, level_tolerance: {Z0: 130, ZA: 85}, level_tolerance_span: 500}
  - {model: WER35, size: 35, width: 69, height: 19, pitch: 80, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, hole_row_spacing: 40, bolt: M6x20, mass_per_metre: 9.7,
     max_length: 4000, max_end_distance: 40, rail_corner_radius: 0.5, block_corner_radius: 0.5,
     rail_shoulder_height: 2.5, block_shoulder_height: 10.0, parallelism_tolerance: {Z0: 30, ZA: 22, ZB: 20},
     level_tolerance: {Z0: 130, ZA: 85, ZB: 70}, level_tolerance_span: 500}
blocks:
  - {model: QWH17CA, rail: WER17, form: square, height: 17, width: 50, length: 51, body_length: 38,
     clearance: 2.5, side_offset: 8.5, hole_spacing_across: 29, hole_spacing_along: 15, thread: M4,
     thread_depth: 5, nipple_length: 4.9, dynamic_rating: 7.32, static_rating: 9.1, roll_moment: 0.14,
     pitch_moment: 0.055, yaw_moment: 0.055, mass: 0.12, seal_lengths: {ZZ: 53.0, DD: 54.2, KK: 56.2},
     note: "The table gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: QWH21CA, rail: WER21, form: square, height: 21, width: 54, length: 59, body_length: 41.7,
     clearance: 3, side_offset: 8.5, hole_spacing_across: 31, hole_spacing_along: 19, thread: M5,
     thread_depth: 6, nipple_length: 12, dynamic_rating: 8.1, static_rating: 12.1, roll_moment: 0.21,
     pitch_moment: 0.08, yaw_moment: 0.08, mass: 0.2, seal_lengths: {ZZ: 61.0, DD: 63.0, KK: 65.0}, note: "The
     table gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: QWH27CA, rail: WER27, form: square, height: 27, width: 62, length: 73.2, body_length: 56.6,
     clearance: 4, side_offset: 10, hole_spacing_across: 46, hole_spacing_along: 32, thread: M6,
     thread_depth: 6, nipple_length: 12, dynamic_rating: 16, static_rating: 22.2, roll_moment: 0.42,
     pitch_moment: 0.2, yaw_moment: 0.2, mass: 0.35, seal_lengths: {ZZ: 75.2, DD: 77.2, KK: 79.2}, note: "The
     table gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: QWH35CA, rail: WER35, form: square, height: 35, width: 100, length: 107, body_length: 83,
     clearance: 4, side_offset: 15.5, hole_spacing_across: 76, hole_spacing_along: 50, thread: M8,
     thread_depth: 8, nipple_length: 12, dynamic_rating: 36.8, static_rating: 49.2, roll_moment: 1.51,
     pitch_moment: 0.65, yaw_moment: 0.65, mass: 1.1, seal_lengths: {ZZ: 110.0, DD: 111.0, KK: 114.0},
     note: "The table gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: QWW17CC, rail: WER17, form: flanged, height: 17, width: 60, length: 51, body_length: 38,
     clearance: 2.5, side_offset: 13.5, hole_spacing_across: 53, hole_spacing_along: 26, thread: M4,
     flange_thickness: 5.1, nipple_length: 4.9, dynamic_rating: 7.32, static_rating: 9.1, roll_moment: 0.14,
     pitch_moment: 0.055, yaw_moment: 0.055, mass: 0.13, seal_lengths: {ZZ: 53.0, DD: 54.2, KK: 56.2},
     note: "The table gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: QWW21CC, rail: WER21, form: flanged, height: 21, width: 68, length: 59, body_length: 41.7,
     clearance: 3, side_offset: 15.5, hole_spacing_across: 60, hole_spacing_along: 29, thread: M5,
     flange_thickness: 8, nipple_length: 12, dynamic_rating: 8.1, static_rating: 12.1, roll_moment: 0.21,
     pitch_moment: 0.08, yaw_moment: 0.08, mass: 0.23, seal_lengths: {ZZ: 61.0, DD: 63.0, KK: 65.0},
     note: "The table gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: QWW27CC, rail: WER27, form: flanged, height: 27, width: 80, length: 73.2, body_length: 56.6,
     clearance: 4, side_offset: 19, hole_spacing_across: 70, hole_spacing_along: 40, thread: M6,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 16, static_rating: 22.2, roll_moment: 0.42,
     pitch_moment: 0.2, yaw_moment: 0.2, mass: 0.43, seal_lengths: {ZZ: 75.2, DD: 77.2, KK: 79.2}, note: "The
     table gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: QWW35CC, rail: WER35, form: flanged, height: 35, width: 120, length: 107, body_length: 83,
     clearance: 4, side_offset: 25.5, hole_spacing_across: 107, hole_spacing_along: 60, thread: M8,
     flange_thickness: 14, nipple_length: 12, dynamic_rating: 36.8, static_rating: 49.2, roll_moment: 1.51,
     pitch_moment: 0.65, yaw_moment: 0.65, mass: 1.26, seal_lengths: {ZZ: 110.0, DD: 111.0, KK: 114.0},
     note: "The table gives only the spacing of the outer holes; any between them are not drawn."}
