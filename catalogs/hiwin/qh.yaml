# HIWIN QH series. Figures from HIWIN's linear guideway catalog G99TE20-1808, pages 101 to 104 and those
# before, model-transcribed.
format: 1
vendor: HIWIN
series: QH
edition: HIWIN G99TE20-1808
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: kN, moment: kN*m, torque: N*cm, tolerance: um}
note: >-
  Lengths with seals are without the screws and lips, which add up to 10 mm. Tolerances are those of sets;
  parts sold singly in class P have the same range, centered.
load_rule: {smaller_share: 1}
friction_coefficient: 0.004
bolt_torques:
  M4: {steel: 392, cast iron: 274, aluminium: 206}
  M5: {steel: 883, cast iron: 588, aluminium: 441}
  M6: {steel: 1373, cast iron: 921, aluminium: 686}
  M8: {steel: 3041, cast iron: 2010, aluminium: 1470}
  M12: {steel: 11772, cast iron: 7840, aluminium: 5880}
ours:
  nipple_length: "Our reading of column G, made without the drawing."
  order_marks: "The source has E for a special rail. We write it for end distances that are not standard."
  flange_thickness: "Our reading of column T1, made without the drawing."
  level_tolerance_span: "Not in the text for this series; EG, QE, WE and QW print 500 mm beside the same
    figures."
options:
  preload:
    label: Preload
    default: Z0
    choices:
      Z0: {text: preload 0 to 0.02 C, preload: 0, preload_range: [0, 0.02], advice: "conveying, packing and
        welding machines, X and Y axes of general machines"}
      ZA: {text: preload 0.05 to 0.07 C, preload: 0.07, preload_range: [0.05, 0.07], advice: "machining
        centers, lathes, EDM and measuring machines, Z axes of general machines"}
      ZB: {text: preload 0.10 to 0.12 C, preload: 0.12, preload_range: [0.1, 0.12], advice: "grinding, milling
        and heavy cutting, Z axes of machine tools"}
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
  - {when: {sold_as: [block, rail]}, allow: {preload: [Z0, ZA], accuracy: [C, H, P]}, source: "p. 92"}
  - {when: {lubricator: [E2]}, note: "The E2 kit lengthens one end of the block, but is drawn shared between
     both. Leave that much more room at its end.", source: "p. 182 to 184"}
  - {when: {mounting: [bottom]}, allow: {cap: [standard]}, note: "A rail bolted from below has no holes on top
     to cover.", source: "our own rule"}
order_codes:
  set: "{model}{block_design}{blocks}{mounting}{length}{special_ends}{preload}{accuracy}{rails}[+{seal/cap/lubricator}]"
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
  - {sizes: [45], rail: {tolerances: {C: {height: 100, side_offset: 100, height_variation: 30,
     side_offset_variation: 30}, H: {height: 50, side_offset: 50, height_variation: 15,
     side_offset_variation: 20}, P: {height: [-50, 0], side_offset: [-50, 0], height_variation: 7,
     side_offset_variation: 10}, SP: {height: [-30, 0], side_offset: [-30, 0], height_variation: 5,
     side_offset_variation: 7}, UP: {height: [-20, 0], side_offset: [-20, 0], height_variation: 3,
     side_offset_variation: 5}}}}
  - {sizes: [15], block: {seal_friction: {standard: 1.2}}}
  - {sizes: [20], block: {seal_friction: {standard: 1.6}}}
  - {sizes: [25], block: {seal_friction: {standard: 2}}}
  - {sizes: [30], block: {seal_friction: {standard: 2.7}}}
  - {sizes: [35], block: {seal_friction: {standard: 3.1}}}
  - {sizes: [45], block: {seal_friction: {standard: 5.3}}}
rails:
  - {model: HGR15, size: 15, width: 15, height: 15, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, bolt: M4x16, mass_per_metre: 1.45, max_length: 4000,
     min_end_distance: 6, max_end_distance: 30, bottom_thread: M5, bottom_thread_depth: 8,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 3.0, block_shoulder_height: 4.0,
     parallelism_tolerance: {Z0: 25, ZA: 18}, level_tolerance: {Z0: 130, ZA: 85}, level_tolerance_span: 500}
  - {model: HGR20, size: 20, width: 20, height: 17.5, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, bolt: M5x16, mass_per_metre: 2.21, max_length: 4000,
     min_end_distance: 7, max_end_distance: 30, bottom_thread: M6, bottom_thread_depth: 10,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 3.5, block_shoulder_height: 5.0,
     parallelism_tolerance: {Z0: 25, ZA: 20, ZB: 18}, level_tolerance: {Z0: 130, ZA: 85, ZB: 50},
     level_tolerance_span: 500}
  - {model: HGR25, size: 25, width: 23, height: 22, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, bolt: M6x20, mass_per_metre: 3.21, max_length: 4000,
     min_end_distance: 8, max_end_distance: 30, bottom_thread: M6, bottom_thread_depth: 12,
     rail_corner_radius: 1.0, block_corner_radius: 1.0, rail_shoulder_height: 5.0, block_shoulder_height: 5.0,
     parallelism_tolerance: {Z0: 30, ZA: 22, ZB: 20}, level_tolerance: {Z0: 130, ZA: 85, ZB: 70},
     level_tolerance_span: 500}
  - {model: HGR30, size: 30, width: 28, height: 26, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, bolt: M8x25, mass_per_metre: 4.47, max_length: 4000,
     min_end_distance: 9, max_end_distance: 40, bottom_thread: M8, bottom_thread_depth: 15,
     rail_corner_radius: 1.0, block_corner_radius: 1.0, rail_shoulder_height: 5.0, block_shoulder_height: 5.0,
     parallelism_tolerance: {Z0: 40, ZA: 30, ZB: 27}, level_tolerance: {Z0: 170, ZA: 110, ZB: 90},
     level_tolerance_span: 500}
  - {model: HGR35, size: 35, width: 34, height: 29, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, bolt: M8x25, mass_per_metre: 6.30, max_length: 4000,
     min_end_distance: 9, max_end_distance: 40, bottom_thread: M8, bottom_thread_depth: 17,
     rail_corner_radius: 1.0, block_corner_radius: 1.0, rail_shoulder_height: 6.0, block_shoulder_height: 6.0,
     parallelism_tolerance: {Z0: 50, ZA: 35, ZB: 30}, level_tolerance: {Z0: 210, ZA: 150, ZB: 120},
     level_tolerance_span: 500}
  - {model: HGR45, size: 45, width: 45, height: 38, pitch: 105, end_distance: 22.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, bolt: M12x35, mass_per_metre: 10.41, max_length: 4000,
     min_end_distance: 12, max_end_distance: 52.5, bottom_thread: M12, bottom_thread_depth: 24,
     rail_corner_radius: 1.0, block_corner_radius: 1.0, rail_shoulder_height: 8.0, block_shoulder_height: 8.0,
     parallelism_tolerance: {Z0: 60, ZA: 40, ZB: 35}, level_tolerance: {Z0: 250, ZA: 170, ZB: 140},
     level_tolerance_span: 500}
blocks:
  - {model: QHH15CA, rail: HGR15, form: square, height: 28, width: 34, length: 61.4, body_length: 39.4,
     clearance: 4, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 5, nipple_length: 5.3, dynamic_rating: 17.94, static_rating: 19.86, roll_moment: 0.10,
     pitch_moment: 0.08, yaw_moment: 0.08, mass: 0.18, seal_lengths: {ZZ: 68.4, DD: 68.0, KK: 75.0},
     lengths_with: {lubricator=E2: {standard: 75.4, ZZ: 82.2, DD: 82, KK: 88.8}}}
  - {model: QHH20CA, rail: HGR20, form: square, height: 30, width: 44, length: 76.7, body_length: 50.5,
     clearance: 4.6, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, thread: M5,
     thread_depth: 6, nipple_length: 12, dynamic_rating: 35.26, static_rating: 33.86, roll_moment: 0.26,
     pitch_moment: 0.19, yaw_moment: 0.19, mass: 0.29, seal_lengths: {ZZ: 81.9, DD: 81.7, KK: 86.9},
     note: "Caution: C is printed above C0, unlike in every other size of the series. If C is a misprint, the
     life is too long.", lengths_with: {lubricator=E2: {standard: 93.1, ZZ: 97.2, DD: 98.1, KK: 102.2}}}
  - {model: QHH20HA, rail: HGR20, form: square, height: 30, width: 44, length: 91.4, body_length: 65.2,
     clearance: 4.6, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 50, thread: M5,
     thread_depth: 6, nipple_length: 12, dynamic_rating: 42.52, static_rating: 42.31, roll_moment: 0.31,
     pitch_moment: 0.27, yaw_moment: 0.27, mass: 0.38, seal_lengths: {ZZ: 96.6, DD: 96.4, KK: 101.6},
     note: "Caution: C is printed above C0, unlike in every other size of the series. If C is a misprint, the
     life is too long.", lengths_with: {lubricator=E2: {standard: 107.8, ZZ: 111.9, DD: 112.8, KK: 116.9}}}
  - {model: QHH25CA, rail: HGR25, form: square, height: 40, width: 48, length: 83.4, body_length: 58,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 8, nipple_length: 12, dynamic_rating: 41.9, static_rating: 48.75, roll_moment: 0.39,
     pitch_moment: 0.31, yaw_moment: 0.31, mass: 0.50, seal_lengths: {ZZ: 89.4, DD: 88.4, KK: 94.4},
     lengths_with: {lubricator=E2: {standard: 100.2, ZZ: 104.7, DD: 105.2, KK: 109.7}}}
  - {model: QHH25HA, rail: HGR25, form: square, height: 40, width: 48, length: 104, body_length: 78.6,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 8, nipple_length: 12, dynamic_rating: 50.61, static_rating: 60.94, roll_moment: 0.50,
     pitch_moment: 0.45, yaw_moment: 0.45, mass: 0.68, seal_lengths: {ZZ: 110.0, DD: 109.0, KK: 115.0},
     lengths_with: {lubricator=E2: {standard: 120.8, ZZ: 125.3, DD: 125.8, KK: 130.3}}}
  - {model: QHH30CA, rail: HGR30, form: square, height: 45, width: 60, length: 97.4, body_length: 70,
     clearance: 6, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, nipple_length: 12, dynamic_rating: 58.26, static_rating: 66.34, roll_moment: 0.60,
     pitch_moment: 0.5, yaw_moment: 0.50, mass: 0.87, seal_lengths: {ZZ: 104.8, DD: 104.8, KK: 112.2},
     lengths_with: {lubricator=E2: {standard: 112.9, ZZ: 120.1, DD: 120.3, KK: 127.5}}}
  - {model: QHH30HA, rail: HGR30, form: square, height: 45, width: 60, length: 120.4, body_length: 93,
     clearance: 6, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, nipple_length: 12, dynamic_rating: 70.32, static_rating: 88.45, roll_moment: 0.83,
     pitch_moment: 0.89, yaw_moment: 0.89, mass: 1.15, seal_lengths: {ZZ: 127.8, DD: 127.8, KK: 135.2},
     lengths_with: {lubricator=E2: {standard: 135.9, ZZ: 143.1, DD: 143.3, KK: 150.5}}}
  - {model: QHH35CA, rail: HGR35, form: square, height: 55, width: 70, length: 113.6, body_length: 80,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 78.89, static_rating: 86.66, roll_moment: 1.07,
     pitch_moment: 0.76, yaw_moment: 0.76, mass: 1.44, seal_lengths: {ZZ: 119.0, DD: 118.6, KK: 124.0},
     lengths_with: {lubricator=E2: {standard: 129.3, ZZ: 133.5, DD: 134.3, KK: 138.5}}}
  - {model: QHH35HA, rail: HGR35, form: square, height: 55, width: 70, length: 139.4, body_length: 105.8,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 95.23, static_rating: 115.55, roll_moment: 1.45,
     pitch_moment: 1.33, yaw_moment: 1.33, mass: 1.90, seal_lengths: {ZZ: 144.8, DD: 144.4, KK: 149.8},
     lengths_with: {lubricator=E2: {standard: 155.1, ZZ: 159.3, DD: 160.1, KK: 164.3}}}
  - {model: QHH45CA, rail: HGR45, form: square, height: 70, width: 86, length: 139.4, body_length: 97,
     clearance: 9.2, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 17, nipple_length: 12.9, dynamic_rating: 119.4, static_rating: 135.42, roll_moment: 1.83,
     pitch_moment: 1.38, yaw_moment: 1.38, mass: 2.72, seal_lengths: {ZZ: 147.2, DD: 146.6, KK: 154.4},
     lengths_with: {lubricator=E2: {standard: 158.3, ZZ: 163.7, DD: 165.5, KK: 170.9}}}
  - {model: QHH45HA, rail: HGR45, form: square, height: 70, width: 86, length: 171.2, body_length: 128.8,
     clearance: 9.2, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 17, nipple_length: 12.9, dynamic_rating: 144.13, static_rating: 180.56, roll_moment: 2.47,
     pitch_moment: 2.41, yaw_moment: 2.41, mass: 3.59, seal_lengths: {ZZ: 179.0, DD: 178.4, KK: 186.2},
     lengths_with: {lubricator=E2: {standard: 190.1, ZZ: 195.5, DD: 197.3, KK: 202.7}}}
  - {model: QHW15CA, rail: HGR15, form: flanged, height: 24, width: 47, length: 61.4, body_length: 39.4,
     clearance: 4, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     flange_thickness: 8.9, nipple_length: 5.3, dynamic_rating: 17.94, static_rating: 19.86, roll_moment: 0.1,
     pitch_moment: 0.08, yaw_moment: 0.08, mass: 0.17, seal_lengths: {ZZ: 68.4, DD: 68.0, KK: 75.0},
     lengths_with: {lubricator=E2: {standard: 75.4, ZZ: 82.2, DD: 82, KK: 88.8}}}
  - {model: QHW20CA, rail: HGR20, form: flanged, height: 30, width: 63, length: 76.7, body_length: 50.5,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 35.26, static_rating: 33.86, roll_moment: 0.26,
     pitch_moment: 0.19, yaw_moment: 0.19, mass: 0.40, seal_lengths: {ZZ: 81.9, DD: 81.7, KK: 86.9},
     note: "Caution: C is printed above C0, unlike in every other size of the series. If C is a misprint, the
     life is too long.", lengths_with: {lubricator=E2: {standard: 93.1, ZZ: 97.2, DD: 98.1, KK: 102.2}}}
  - {model: QHW20HA, rail: HGR20, form: flanged, height: 30, width: 63, length: 91.4, body_length: 65.2,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 42.52, static_rating: 42.31, roll_moment: 0.31,
     pitch_moment: 0.27, yaw_moment: 0.27, mass: 0.52, seal_lengths: {ZZ: 96.6, DD: 96.4, KK: 101.6},
     note: "Caution: C is printed above C0, unlike in every other size of the series. If C is a misprint, the
     life is too long.", lengths_with: {lubricator=E2: {standard: 107.8, ZZ: 111.9, DD: 112.8, KK: 116.9}}}
  - {model: QHW25CA, rail: HGR25, form: flanged, height: 36, width: 70, length: 83.4, body_length: 58,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     flange_thickness: 14, nipple_length: 12, dynamic_rating: 41.9, static_rating: 48.75, roll_moment: 0.39,
     pitch_moment: 0.31, yaw_moment: 0.31, mass: 0.59, seal_lengths: {ZZ: 89.4, DD: 88.4, KK: 94.4},
     lengths_with: {lubricator=E2: {standard: 100.2, ZZ: 104.7, DD: 105.2, KK: 109.7}}}
  - {model: QHW25HA, rail: HGR25, form: flanged, height: 36, width: 70, length: 104, body_length: 78.6,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     flange_thickness: 14, nipple_length: 12, dynamic_rating: 50.61, static_rating: 60.94, roll_moment: 0.5,
     pitch_moment: 0.45, yaw_moment: 0.45, mass: 0.80, seal_lengths: {ZZ: 110.0, DD: 109.0, KK: 115.0},
     lengths_with: {lubricator=E2: {standard: 120.8, ZZ: 125.3, DD: 125.8, KK: 130.3}}}
  - {model: QHW30CA, rail: HGR30, form: flanged, height: 42, width: 90, length: 97.4, body_length: 70,
     clearance: 6, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     flange_thickness: 16, nipple_length: 12, dynamic_rating: 58.26, static_rating: 66.34, roll_moment: 0.6,
     pitch_moment: 0.5, yaw_moment: 0.5, mass: 1.09, seal_lengths: {ZZ: 104.8, DD: 104.8, KK: 112.2},
     lengths_with: {lubricator=E2: {standard: 112.9, ZZ: 120.1, DD: 120.3, KK: 127.5}}}
  - {model: QHW30HA, rail: HGR30, form: flanged, height: 42, width: 90, length: 120.4, body_length: 93,
     clearance: 6, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     flange_thickness: 16, nipple_length: 12, dynamic_rating: 70.32, static_rating: 88.45, roll_moment: 0.83,
     pitch_moment: 0.89, yaw_moment: 0.89, mass: 1.44, seal_lengths: {ZZ: 127.8, DD: 127.8, KK: 135.2},
     lengths_with: {lubricator=E2: {standard: 135.9, ZZ: 143.1, DD: 143.3, KK: 150.5}}}
  - {model: QHW35CA, rail: HGR35, form: flanged, height: 48, width: 100, length: 113.6, body_length: 80,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     flange_thickness: 18, nipple_length: 12, dynamic_rating: 78.89, static_rating: 86.66, roll_moment: 1.07,
     pitch_moment: 0.76, yaw_moment: 0.76, mass: 1.56, seal_lengths: {ZZ: 119.0, DD: 118.6, KK: 124.0},
     note: "Its table has an end distance of 30 mm; QHH35 and HG print 20 mm for the same rail.",
     lengths_with: {lubricator=E2: {standard: 129.3, ZZ: 133.5, DD: 134.3, KK: 138.5}}}
  - {model: QHW35HA, rail: HGR35, form: flanged, height: 48, width: 100, length: 139.4, body_length: 105.8,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     flange_thickness: 18, nipple_length: 12, dynamic_rating: 95.23, static_rating: 115.55, roll_moment: 1.45,
     pitch_moment: 1.33, yaw_moment: 1.33, mass: 2.06, seal_lengths: {ZZ: 144.8, DD: 144.4, KK: 149.8},
     note: "Its table has an end distance of 30 mm; QHH35 and HG print 20 mm for the same rail.",
     lengths_with: {lubricator=E2: {standard: 155.1, ZZ: 159.3, DD: 160.1, KK: 164.3}}}
  - {model: QHW45CA, rail: HGR45, form: flanged, height: 60, width: 120, length: 139.4, body_length: 97,
     clearance: 9.2, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     flange_thickness: 22, nipple_length: 12.9, dynamic_rating: 119.4, static_rating: 135.42,
     roll_moment: 1.83, pitch_moment: 1.38, yaw_moment: 1.38, mass: 2.79, seal_lengths: {ZZ: 147.2, DD: 146.6,
     KK: 154.4}, lengths_with: {lubricator=E2: {standard: 158.3, ZZ: 163.7, DD: 165.5, KK: 170.9}}}
  - {model: QHW45HA, rail: HGR45, form: flanged, height: 60, width: 120, length: 171.2, body_length: 128.8,
     clearance: 9.2, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     flange_thickness: 22, nipple_length: 12.9, dynamic_rating: 144.13, static_rating: 180.56,
     roll_moment: 2.47, pitch_moment: 2.41, yaw_moment: 2.41, mass: 3.69, seal_lengths: {ZZ: 179.0, DD: 178.4,
     KK: 186.2}, lengths_with: {lubricator=E2: {standard: 190.1, ZZ: 195.5, DD: 197.3, KK: 202.7}}}
  - {model: QHW15CB, rail: HGR15, form: flanged, height: 24, width: 47, length: 61.4, body_length: 39.4,
     clearance: 4, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, through_hole: 4.5,
     flange_thickness: 8.9, nipple_length: 5.3, dynamic_rating: 17.94, static_rating: 19.86, roll_moment: 0.1,
     pitch_moment: 0.08, yaw_moment: 0.08, mass: 0.17, seal_lengths: {ZZ: 68.4, DD: 68.0, KK: 75.0},
     lengths_with: {lubricator=E2: {standard: 75.4, ZZ: 82.2, DD: 82, KK: 88.8}}}
  - {model: QHW20CB, rail: HGR20, form: flanged, height: 30, width: 63, length: 76.7, body_length: 50.5,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, through_hole: 6,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 35.26, static_rating: 33.86, roll_moment: 0.26,
     pitch_moment: 0.19, yaw_moment: 0.19, mass: 0.40, seal_lengths: {ZZ: 81.9, DD: 81.7, KK: 86.9},
     note: "Caution: C is printed above C0, unlike in every other size of the series. If C is a misprint, the
     life is too long.", lengths_with: {lubricator=E2: {standard: 93.1, ZZ: 97.2, DD: 98.1, KK: 102.2}}}
  - {model: QHW20HB, rail: HGR20, form: flanged, height: 30, width: 63, length: 91.4, body_length: 65.2,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, through_hole: 6,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 42.52, static_rating: 42.31, roll_moment: 0.31,
     pitch_moment: 0.27, yaw_moment: 0.27, mass: 0.52, seal_lengths: {ZZ: 96.6, DD: 96.4, KK: 101.6},
     note: "Caution: C is printed above C0, unlike in every other size of the series. If C is a misprint, the
     life is too long.", lengths_with: {lubricator=E2: {standard: 107.8, ZZ: 111.9, DD: 112.8, KK: 116.9}}}
  - {model: QHW25CB, rail: HGR25, form: flanged, height: 36, width: 70, length: 83.4, body_length: 58,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, through_hole: 7,
     flange_thickness: 14, nipple_length: 12, dynamic_rating: 41.9, static_rating: 48.75, roll_moment: 0.39,
     pitch_moment: 0.31, yaw_moment: 0.31, mass: 0.59, seal_lengths: {ZZ: 89.4, DD: 88.4, KK: 94.4},
     lengths_with: {lubricator=E2: {standard: 100.2, ZZ: 104.7, DD: 105.2, KK: 109.7}}}
  - {model: QHW25HB, rail: HGR25, form: flanged, height: 36, width: 70, length: 104, body_length: 78.6,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, through_hole: 7,
     flange_thickness: 14, nipple_length: 12, dynamic_rating: 50.61, static_rating: 60.94, roll_moment: 0.5,
     pitch_moment: 0.45, yaw_moment: 0.45, mass: 0.80, seal_lengths: {ZZ: 110.0, DD: 109.0, KK: 115.0},
     lengths_with: {lubricator=E2: {standard: 120.8, ZZ: 125.3, DD: 125.8, KK: 130.3}}}
  - {model: QHW30CB, rail: HGR30, form: flanged, height: 42, width: 90, length: 97.4, body_length: 70,
     clearance: 6, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, through_hole: 9,
     flange_thickness: 16, nipple_length: 12, dynamic_rating: 58.26, static_rating: 66.34, roll_moment: 0.6,
     pitch_moment: 0.5, yaw_moment: 0.5, mass: 1.09, seal_lengths: {ZZ: 104.8, DD: 104.8, KK: 112.2},
     lengths_with: {lubricator=E2: {standard: 112.9, ZZ: 120.1, DD: 120.3, KK: 127.5}}}
  - {model: QHW30HB, rail: HGR30, form: flanged, height: 42, width: 90, length: 120.4, body_length: 93,
     clearance: 6, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, through_hole: 9,
     flange_thickness: 16, nipple_length: 12, dynamic_rating: 70.32, static_rating: 88.45, roll_moment: 0.83,
     pitch_moment: 0.89, yaw_moment: 0.89, mass: 1.44, seal_lengths: {ZZ: 127.8, DD: 127.8, KK: 135.2},
     lengths_with: {lubricator=E2: {standard: 135.9, ZZ: 143.1, DD: 143.3, KK: 150.5}}}
  - {model: QHW35CB, rail: HGR35, form: flanged, height: 48, width: 100, length: 113.6, body_length: 80,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, through_hole: 9,
     flange_thickness: 18, nipple_length: 12, dynamic_rating: 78.89, static_rating: 86.66, roll_moment: 1.07,
     pitch_moment: 0.76, yaw_moment: 0.76, mass: 1.56, seal_lengths: {ZZ: 119.0, DD: 118.6, KK: 124.0},
     note: "Its table has an end distance of 30 mm; QHH35 and HG print 20 mm for the same rail.",
     lengths_with: {lubricator=E2: {standard: 129.3, ZZ: 133.5, DD: 134.3, KK: 138.5}}}
  - {model: QHW35HB, rail: HGR35, form: flanged, height: 48, width: 100, length: 139.4, body_length: 105.8,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, through_hole: 9,
     flange_thickness: 18, nipple_length: 12, dynamic_rating: 95.23, static_rating: 115.55, roll_moment: 1.45,
     pitch_moment: 1.33, yaw_moment: 1.33, mass: 2.06, seal_lengths: {ZZ: 144.8, DD: 144.4, KK: 149.8},
     note: "Its table has an end distance of 30 mm; QHH35 and HG print 20 mm for the same rail.",
     lengths_with: {lubricator=E2: {standard: 155.1, ZZ: 159.3, DD: 160.1, KK: 164.3}}}
  - {model: QHW45CB, rail: HGR45, form: flanged, height: 60, width: 120, length: 139.4, body_length: 97,
     clearance: 9.2, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, through_hole: 11,
     flange_thickness: 22, nipple_length: 12.9, dynamic_rating: 119.4, static_rating: 135.42,
     roll_moment: 1.83, pitch_moment: 1.38, yaw_moment: 1.38, mass: 2.79, seal_lengths: {ZZ: 147.2, DD: 146.6,
     KK: 154.4}, lengths_with: {lubricator=E2: {standard: 158.3, ZZ: 163.7, DD: 165.5, KK: 170.9}}}
  - {model: QHW45HB, rail: HGR45, form: flanged, height: 60, width: 120, length: 171.2, body_length: 128.8,
     clearance: 9.2, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, through_hole: 11,
     flange_thickness: 22, nipple_length: 12.9, dynamic_rating: 144.13, static_rating: 180.56,
     roll_moment: 2.47, pitch_moment: 2.41, yaw_moment: 2.41, mass: 3.69, seal_lengths: {ZZ: 179.0, DD: 178.4,
     KK: 186.2}, lengths_with: {lubricator=E2: {standard: 190.1, ZZ: 195.5, DD: 197.3, KK: 202.7}}}
  - {model: QHW15CC, rail: HGR15, form: flanged, height: 24, width: 47, length: 61.4, body_length: 39.4,
     clearance: 4, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     flange_thickness: 8.9, nipple_length: 5.3, dynamic_rating: 17.94, static_rating: 19.86, roll_moment: 0.1,
     pitch_moment: 0.08, yaw_moment: 0.08, mass: 0.17, seal_lengths: {ZZ: 68.4, DD: 68.0, KK: 75.0},
     lengths_with: {lubricator=E2: {standard: 75.4, ZZ: 82.2, DD: 82, KK: 88.8}}}
  - {model: QHW20CC, rail: HGR20, form: flanged, height: 30, width: 63, length: 76.7, body_length: 50.5,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 35.26, static_rating: 33.86, roll_moment: 0.26,
     pitch_moment: 0.19, yaw_moment: 0.19, mass: 0.40, seal_lengths: {ZZ: 81.9, DD: 81.7, KK: 86.9},
     note: "Caution: C is printed above C0, unlike in every other size of the series. If C is a misprint, the
     life is too long.", lengths_with: {lubricator=E2: {standard: 93.1, ZZ: 97.2, DD: 98.1, KK: 102.2}}}
  - {model: QHW20HC, rail: HGR20, form: flanged, height: 30, width: 63, length: 91.4, body_length: 65.2,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 42.52, static_rating: 42.31, roll_moment: 0.31,
     pitch_moment: 0.27, yaw_moment: 0.27, mass: 0.52, seal_lengths: {ZZ: 96.6, DD: 96.4, KK: 101.6},
     note: "Caution: C is printed above C0, unlike in every other size of the series. If C is a misprint, the
     life is too long.", lengths_with: {lubricator=E2: {standard: 107.8, ZZ: 111.9, DD: 112.8, KK: 116.9}}}
  - {model: QHW25CC, rail: HGR25, form: flanged, height: 36, width: 70, length: 83.4, body_length: 58,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     flange_thickness: 14, nipple_length: 12, dynamic_rating: 41.9, static_rating: 48.75, roll_moment: 0.39,
     pitch_moment: 0.31, yaw_moment: 0.31, mass: 0.59, seal_lengths: {ZZ: 89.4, DD: 88.4, KK: 94.4},
     lengths_with: {lubricator=E2: {standard: 100.2, ZZ: 104.7, DD: 105.2, KK: 109.7}}}
  - {model: QHW25HC, rail: HGR25, form: flanged, height: 36, width: 70, length: 104, body_length: 78.6,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     flange_thickness: 14, nipple_length: 12, dynamic_rating: 50.61, static_rating: 60.94, roll_moment: 0.5,
     pitch_moment: 0.45, yaw_moment: 0.45, mass: 0.80, seal_lengths: {ZZ: 110.0, DD: 109.0, KK: 115.0},
     lengths_with: {lubricator=E2: {standard: 120.8, ZZ: 125.3, DD: 125.8, KK: 130.3}}}
  - {model: QHW30CC, rail: HGR30, form: flanged, height: 42, width: 90, length: 97.4, body_length: 70,
     clearance: 6, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     flange_thickness: 16, nipple_length: 12, dynamic_rating: 58.26, static_rating: 66.34, roll_moment: 0.6,
     pitch_moment: 0.5, yaw_moment: 0.5, mass: 1.09, seal_lengths: {ZZ: 104.8, DD: 104.8, KK: 112.2},
     lengths_with: {lubricator=E2: {standard: 112.9, ZZ: 120.1, DD: 120.3, KK: 127.5}}}
  - {model: QHW30HC, rail: HGR30, form: flanged, height: 42, width: 90, length: 120.4, body_length: 93,
     clearance: 6, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     flange_thickness: 16, nipple_length: 12, dynamic_rating: 70.32, static_rating: 88.45, roll_moment: 0.83,
     pitch_moment: 0.89, yaw_moment: 0.89, mass: 1.44, seal_lengths: {ZZ: 127.8, DD: 127.8, KK: 135.2},
     lengths_with: {lubricator=E2: {standard: 135.9, ZZ: 143.1, DD: 143.3, KK: 150.5}}}
  - {model: QHW35CC, rail: HGR35, form: flanged, height: 48, width: 100, length: 113.6, body_length: 80,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     flange_thickness: 18, nipple_length: 12, dynamic_rating: 78.89, static_rating: 86.66, roll_moment: 1.07,
     pitch_moment: 0.76, yaw_moment: 0.76, mass: 1.56, seal_lengths: {ZZ: 119.0, DD: 118.6, KK: 124.0},
     note: "Its table has an end distance of 30 mm; QHH35 and HG print 20 mm for the same rail.",
     lengths_with: {lubricator=E2: {standard: 129.3, ZZ: 133.5, DD: 134.3, KK: 138.5}}}
  - {model: QHW35HC, rail: HGR35, form: flanged, height: 48, width: 100, length: 139.4, body_length: 105.8,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     flange_thickness: 18, nipple_length: 12, dynamic_rating: 95.23, static_rating: 115.55, roll_moment: 1.45,
     pitch_moment: 1.33, yaw_moment: 1.33, mass: 2.06, seal_lengths: {ZZ: 144.8, DD: 144.4, KK: 149.8},
     note: "Its table has an end distance of 30 mm; QHH35 and HG print 20 mm for the same rail.",
     lengths_with: {lubricator=E2: {standard: 155.1, ZZ: 159.3, DD: 160.1, KK: 164.3}}}
  - {model: QHW45CC, rail: HGR45, form: flanged, height: 60, width: 120, length: 139.4, body_length: 97,
     clearance: 9.2, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     flange_thickness: 22, nipple_length: 12.9, dynamic_rating: 119.4, static_rating: 135.42,
     roll_moment: 1.83, pitch_moment: 1.38, yaw_moment: 1.38, mass: 2.79, seal_lengths: {ZZ: 147.2, DD: 146.6,
     KK: 154.4}, lengths_with: {lubricator=E2: {standard: 158.3, ZZ: 163.7, DD: 165.5, KK: 170.9}}}
  - {model: QHW45HC, rail: HGR45, form: flanged, height: 60, width: 120, length: 171.2, body_length: 128.8,
     clearance: 9.2, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     flange_thickness: 22, nipple_length: 12.9, dynamic_rating: 144.13, static_rating: 180.56,
     roll_moment: 2.47, pitch_moment: 2.41, yaw_moment: 2.41, mass: 3.69, seal_lengths: {ZZ: 179.0, DD: 178.4,
     KK: 186.2}, lengths_with: {lubricator=E2: {standard: 190.1, ZZ: 195.5, DD: 197.3, KK: 202.7}}}
