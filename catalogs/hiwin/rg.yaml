# HIWIN RG series. Figures from HIWIN's linear guideway catalog G99TE20-1808, pages 161 to 163 and those
# before, model-transcribed.
format: 1
vendor: HIWIN
series: RG
edition: HIWIN G99TE20-1808
rolling_element: roller
rating_basis_km: 100
profile: standard
units: {force: kN, moment: kN*m, torque: N*cm, tolerance: um}
note: >-
  Lengths with seals are without the screws and lips, which add up to 10 mm. Tolerances are those of sets;
  parts sold singly in class P have the same range, centered. The source gives no least end distance for this
  series.
load_rule: {smaller_share: 1}
friction_coefficient: 0.003
relubrication_km: 100
relubrication_months: 3
bolt_torques:
  M4: {steel: 392, cast iron: 274, aluminium: 206}
  M5: {steel: 883, cast iron: 588, aluminium: 441}
  M6: {steel: 1373, cast iron: 921, aluminium: 686}
  M8: {steel: 3041, cast iron: 2010, aluminium: 1470}
  M12: {steel: 11772, cast iron: 7840, aluminium: 5880}
  M14: {steel: 15696, cast iron: 10500, aluminium: 7840}
  M16: {steel: 19620, cast iron: 13100, aluminium: 9800}
ours:
  nipple_length: "Our reading of column G, made without the drawing."
  order_marks: "The source has E for a special rail. We write it for end distances that are not standard."
  flange_thickness: "Our reading of column T1, made without the drawing."
  middle_hole_spacing: "Our reading of column C1, made without the drawing."
  level_tolerance: "Printed as a factor times the rail span; worked out for 1000 mm."
  seal_friction: "Twice the printed maximum for one end seal."
  nipple_part: "Matched to the sizes from the labels of a drawing that we have only as text."
options:
  preload:
    label: Preload
    default: Z0
    choices:
      Z0: {text: preload 0.02 to 0.04 C, preload: 0.04, preload_range: [0.02, 0.04], advice: "steady load
        direction, few shocks, modest precision"}
      ZA: {text: preload 0.07 to 0.09 C, preload: 0.09, preload_range: [0.07, 0.09], advice: high rigidity
        with high precision}
      ZB: {text: preload 0.12 to 0.14 C, preload: 0.14, preload_range: [0.12, 0.14], advice: "the highest
        rigidity under vibration and shocks"}
  accuracy:
    label: Accuracy
    default: H
    choices:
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
  - {when: {sold_as: [block, rail]}, allow: {preload: [Z0, ZA], accuracy: [H, P]}, source: "p. 147"}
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
  - {rail: {running_parallelism: {H: {100: 7, 200: 9, 300: 10, 500: 12, 700: 13, 900: 15, 1100: 16, 1500: 18,
     1900: 20, 2500: 22, 3100: 25, 3600: 27, 4000: 28}, P: {100: 3, 200: 4, 300: 5, 500: 6, 700: 7, 900: 8,
     1100: 9, 1500: 11, 1900: 13, 2500: 15, 3100: 18, 3600: 20, 4000: 21}, SP: {100: 2, 200: 2, 300: 3,
     500: 3, 700: 4, 900: 5, 1100: 6, 1500: 7, 1900: 8, 2500: 10, 3100: 11, 3600: 14, 4000: 15}, UP: {100: 2,
     200: 2, 300: 2, 500: 2, 700: 2, 900: 3, 1100: 3, 1500: 4, 1900: 4, 2500: 5, 3100: 6, 3600: 7, 4000: 7}}}}
  - {sizes: [15, 20], rail: {tolerances: {H: {height: 30, side_offset: 30, height_variation: 10,
     side_offset_variation: 10}, P: {height: [-30, 0], side_offset: [-30, 0], height_variation: 6,
     side_offset_variation: 6}, SP: {height: [-15, 0], side_offset: [-15, 0], height_variation: 4,
     side_offset_variation: 4}, UP: {height: [-8, 0], side_offset: [-8, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [25, 30, 35], rail: {tolerances: {H: {height: 40, side_offset: 40, height_variation: 15,
     side_offset_variation: 15}, P: {height: [-40, 0], side_offset: [-40, 0], height_variation: 7,
     side_offset_variation: 7}, SP: {height: [-20, 0], side_offset: [-20, 0], height_variation: 5,
     side_offset_variation: 5}, UP: {height: [-10, 0], side_offset: [-10, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [45, 55], rail: {tolerances: {H: {height: 50, side_offset: 50, height_variation: 15,
     side_offset_variation: 20}, P: {height: [-50, 0], side_offset: [-50, 0], height_variation: 7,
     side_offset_variation: 10}, SP: {height: [-30, 0], side_offset: [-30, 0], height_variation: 5,
     side_offset_variation: 7}, UP: {height: [-20, 0], side_offset: [-20, 0], height_variation: 3,
     side_offset_variation: 5}}}}
  - {sizes: [65], rail: {tolerances: {H: {height: 70, side_offset: 70, height_variation: 20,
     side_offset_variation: 25}, P: {height: [-70, 0], side_offset: [-70, 0], height_variation: 10,
     side_offset_variation: 15}, SP: {height: [-50, 0], side_offset: [-50, 0], height_variation: 7,
     side_offset_variation: 10}, UP: {height: [-30, 0], side_offset: [-30, 0], height_variation: 5,
     side_offset_variation: 7}}}}
  - {sizes: [15], block: {nipple: M4x0.7, nipple_part: 34310002, seal_friction: {standard: 3.92}}}
  - {sizes: [20], block: {nipple: M4x0.7, nipple_part: 34310002, seal_friction: {standard: 4.9}}}
  - {sizes: [25], block: {nipple: M6x0.75, nipple_part: 34320001, seal_friction: {standard: 5.48}}}
  - {sizes: [30], block: {nipple: M6x0.75, nipple_part: 34320001, seal_friction: {standard: 6.62}}}
  - {sizes: [35], block: {nipple: M6x0.75, nipple_part: 34320001, seal_friction: {standard: 7.06}}}
  - {sizes: [45], block: {nipple: PT1/8, nipple_part: 34320003, seal_friction: {standard: 8.42}}}
  - {sizes: [55], block: {nipple: PT1/8, nipple_part: 34320003, seal_friction: {standard: 10.18}}}
  - {sizes: [65], block: {nipple: PT1/8, nipple_part: 34320003, seal_friction: {standard: 13.32}}}
rails:
  - {model: RGR15, size: 15, width: 15, height: 16.5, pitch: 30, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.7, bolt: M4x16, mass_per_metre: 1.8, max_length: 4000,
     bottom_thread: M5, bottom_thread_depth: 8, rail_corner_radius: 0.5, block_corner_radius: 0.5,
     rail_shoulder_height: 3, block_shoulder_height: 4, parallelism_tolerance: {Z0: 5, ZA: 3, ZB: 3},
     level_tolerance: {Z0: 220, ZA: 170, ZB: 120}, level_tolerance_span: 1000}
  - {model: RGR20, size: 20, width: 20, height: 21, pitch: 30, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, bolt: M5x20, mass_per_metre: 2.76, max_length: 4000,
     bottom_thread: M6, bottom_thread_depth: 10, rail_corner_radius: 0.5, block_corner_radius: 0.5,
     rail_shoulder_height: 3.5, block_shoulder_height: 5, parallelism_tolerance: {Z0: 8, ZA: 6, ZB: 4},
     level_tolerance: {Z0: 220, ZA: 170, ZB: 120}, level_tolerance_span: 1000}
  - {model: RGR25, size: 25, width: 23, height: 23.6, pitch: 30, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, bolt: M6x20, mass_per_metre: 3.08, max_length: 4000,
     bottom_thread: M6, bottom_thread_depth: 12, rail_corner_radius: 1.0, block_corner_radius: 1.0,
     rail_shoulder_height: 5, block_shoulder_height: 5, parallelism_tolerance: {Z0: 9, ZA: 7, ZB: 5},
     level_tolerance: {Z0: 220, ZA: 170, ZB: 120}, level_tolerance_span: 1000}
  - {model: RGR30, size: 30, width: 28, height: 28, pitch: 40, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, bolt: M8x25, mass_per_metre: 4.41, max_length: 4000,
     max_end_distance: 20, bottom_thread: M8, bottom_thread_depth: 15, rail_corner_radius: 1.0,
     block_corner_radius: 1.0, rail_shoulder_height: 5, block_shoulder_height: 5,
     parallelism_tolerance: {Z0: 11, ZA: 8, ZB: 6}, level_tolerance: {Z0: 220, ZA: 170, ZB: 120},
     level_tolerance_span: 1000}
  - {model: RGR35, size: 35, width: 34, height: 30.2, pitch: 40, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, bolt: M8x25, mass_per_metre: 6.06, max_length: 4000,
     max_end_distance: 20, bottom_thread: M8, bottom_thread_depth: 17, rail_corner_radius: 1.0,
     block_corner_radius: 1.0, rail_shoulder_height: 6, block_shoulder_height: 6,
     parallelism_tolerance: {Z0: 14, ZA: 10, ZB: 7}, level_tolerance: {Z0: 220, ZA: 170, ZB: 120},
     level_tolerance_span: 1000}
  - {model: RGR45, size: 45, width: 45, height: 38, pitch: 52.5, end_distance: 22.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, bolt: M12x35, mass_per_metre: 9.97, max_length: 4000,
     max_end_distance: 26.25, bottom_thread: M12, bottom_thread_depth: 24, rail_corner_radius: 1.0,
     block_corner_radius: 1.0, rail_shoulder_height: 7, block_shoulder_height: 8,
     parallelism_tolerance: {Z0: 17, ZA: 13, ZB: 9}, level_tolerance: {Z0: 220, ZA: 170, ZB: 120},
     level_tolerance_span: 1000}
  - {model: RGR55, size: 55, width: 53, height: 44, pitch: 60, end_distance: 30, hole_diameter: 16,
     counterbore_diameter: 23, counterbore_depth: 20, bolt: M14x45, mass_per_metre: 13.98, max_length: 4000,
     max_end_distance: 30, bottom_thread: M14, bottom_thread_depth: 24, rail_corner_radius: 1.5,
     block_corner_radius: 1.5, rail_shoulder_height: 9, block_shoulder_height: 10,
     parallelism_tolerance: {Z0: 21, ZA: 14, ZB: 11}, level_tolerance: {Z0: 220, ZA: 170, ZB: 120},
     level_tolerance_span: 1000}
  - {model: RGR65, size: 65, width: 63, height: 53, pitch: 75, end_distance: 35, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, bolt: M16x50, mass_per_metre: 20.22, max_length: 4000,
     max_end_distance: 37.5, bottom_thread: M20, bottom_thread_depth: 30, rail_corner_radius: 1.5,
     block_corner_radius: 1.5, rail_shoulder_height: 10, block_shoulder_height: 10,
     parallelism_tolerance: {Z0: 27, ZA: 18, ZB: 14}, level_tolerance: {Z0: 220, ZA: 170, ZB: 120},
     level_tolerance_span: 1000}
blocks:
  - {model: RGH15CA, rail: RGR15, form: square, height: 28, width: 34, length: 68, body_length: 45,
     clearance: 4, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 8, nipple_length: 5.3, dynamic_rating: 11.3, static_rating: 24, roll_moment: 0.311,
     pitch_moment: 0.173, yaw_moment: 0.173, mass: 0.20, seal_lengths: {ZZ: 70.0, DD: 72.4, KK: 74.4},
     grease_cm3: 3, note: "Caution: for its C0 and rail width, the printed roll moment is a quarter and more
     above that of every other size. The table gives only the spacing of the outer holes; any between them are
     not drawn.", lengths_with: {lubricator=E2: {standard: 84, ZZ: 86, DD: 88.4, KK: 90.4}}}
  - {model: RGH20CA, rail: RGR20, form: square, height: 34, width: 44, length: 86, body_length: 57.5,
     clearance: 5, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, thread: M5,
     thread_depth: 8, nipple_length: 5.3, dynamic_rating: 21.3, static_rating: 46.7, roll_moment: 0.647,
     pitch_moment: 0.46, yaw_moment: 0.46, mass: 0.40, seal_lengths: {ZZ: 88.0, DD: 90.4, KK: 92.4},
     grease_cm3: 5, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 102, ZZ: 104, DD: 106.4, KK: 108.4}}}
  - {model: RGH20HA, rail: RGR20, form: square, height: 34, width: 44, length: 106, body_length: 77.5,
     clearance: 5, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 50, thread: M5,
     thread_depth: 8, nipple_length: 5.3, dynamic_rating: 26.9, static_rating: 63, roll_moment: 0.872,
     pitch_moment: 0.837, yaw_moment: 0.837, mass: 0.53, seal_lengths: {ZZ: 108.0, DD: 110.4, KK: 112.4},
     grease_cm3: 6, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 122, ZZ: 124, DD: 126.4, KK: 128.4}}}
  - {model: RGH25CA, rail: RGR25, form: square, height: 40, width: 48, length: 97.9, body_length: 64.5,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 8, nipple_length: 12, dynamic_rating: 27.7, static_rating: 57.1, roll_moment: 0.758,
     pitch_moment: 0.605, yaw_moment: 0.605, mass: 0.61, seal_lengths: {ZZ: 99.9, DD: 102.3, KK: 104.3},
     grease_cm3: 7, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 114.9, ZZ: 116.9, DD: 119.3, KK: 121.3}}}
  - {model: RGH25HA, rail: RGR25, form: square, height: 40, width: 48, length: 114.4, body_length: 81,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 8, nipple_length: 12, dynamic_rating: 33.9, static_rating: 73.4, roll_moment: 0.975,
     pitch_moment: 0.991, yaw_moment: 0.991, mass: 0.75, seal_lengths: {ZZ: 116.4, DD: 118.8, KK: 120.8},
     grease_cm3: 8, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 131.4, ZZ: 133.4, DD: 135.8, KK: 137.8}}}
  - {model: RGH30CA, rail: RGR30, form: square, height: 45, width: 60, length: 109.8, body_length: 71,
     clearance: 6, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, nipple_length: 12, dynamic_rating: 39.1, static_rating: 82.1, roll_moment: 1.445,
     pitch_moment: 1.06, yaw_moment: 1.06, mass: 0.90, seal_lengths: {ZZ: 112.8, DD: 114.6, KK: 117.6},
     grease_cm3: 9, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 126.8, ZZ: 129.8, DD: 131.6, KK: 134.6}}}
  - {model: RGH30HA, rail: RGR30, form: square, height: 45, width: 60, length: 131.8, body_length: 93,
     clearance: 6, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, nipple_length: 12, dynamic_rating: 48.1, static_rating: 105, roll_moment: 1.846,
     pitch_moment: 1.712, yaw_moment: 1.712, mass: 1.16, seal_lengths: {ZZ: 134.8, DD: 136.6, KK: 139.6},
     grease_cm3: 10, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 148.8, ZZ: 151.8, DD: 153.6, KK: 156.6}}}
  - {model: RGH35CA, rail: RGR35, form: square, height: 55, width: 70, length: 124, body_length: 79,
     clearance: 6.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 57.9, static_rating: 105.2, roll_moment: 2.17,
     pitch_moment: 1.44, yaw_moment: 1.44, mass: 1.57, seal_lengths: {ZZ: 127.0, DD: 129.0, KK: 132.0},
     grease_cm3: 12, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 141, ZZ: 144, DD: 146, KK: 149}}}
  - {model: RGH35HA, rail: RGR35, form: square, height: 55, width: 70, length: 151.5, body_length: 106.5,
     clearance: 6.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 73.1, static_rating: 142, roll_moment: 2.93,
     pitch_moment: 2.6, yaw_moment: 2.6, mass: 2.06, seal_lengths: {ZZ: 154.5, DD: 156.5, KK: 159.5},
     grease_cm3: 14, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 168.5, ZZ: 171.5, DD: 173.5, KK: 176.5}}}
  - {model: RGH45CA, rail: RGR45, form: square, height: 70, width: 86, length: 153.2, body_length: 106,
     clearance: 8, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 17, nipple_length: 12.9, dynamic_rating: 92.6, static_rating: 178.8, roll_moment: 4.52,
     pitch_moment: 3.05, yaw_moment: 3.05, mass: 3.18, seal_lengths: {ZZ: 156.2, DD: 160.4, KK: 163.4},
     grease_cm3: 19, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 173.7, ZZ: 176.7, DD: 180.9, KK: 183.9}}}
  - {model: RGH45HA, rail: RGR45, form: square, height: 70, width: 86, length: 187, body_length: 139.8,
     clearance: 8, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 17, nipple_length: 12.9, dynamic_rating: 116, static_rating: 230.9, roll_moment: 6.33,
     pitch_moment: 5.47, yaw_moment: 5.47, mass: 4.13, seal_lengths: {ZZ: 190.0, DD: 194.2, KK: 197.2},
     grease_cm3: 23, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 207.5, ZZ: 210.5, DD: 214.7, KK: 217.7}}}
  - {model: RGH55CA, rail: RGR55, form: square, height: 80, width: 100, length: 183.7, body_length: 125.5,
     clearance: 10, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 18, nipple_length: 12.9, dynamic_rating: 130.5, static_rating: 252, roll_moment: 8.01,
     pitch_moment: 5.4, yaw_moment: 5.4, mass: 4.89, seal_lengths: {ZZ: 186.7, DD: 190.9, KK: 193.9},
     grease_cm3: 28, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 204.2, ZZ: 207.2, DD: 211.4, KK: 214.4}}}
  - {model: RGH55HA, rail: RGR55, form: square, height: 80, width: 100, length: 232, body_length: 173.8,
     clearance: 10, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 18, nipple_length: 12.9, dynamic_rating: 167.8, static_rating: 348, roll_moment: 11.15,
     pitch_moment: 10.25, yaw_moment: 10.25, mass: 6.68, seal_lengths: {ZZ: 235.0, DD: 239.2, KK: 242.2},
     grease_cm3: 35, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 252.5, ZZ: 255.5, DD: 259.7, KK: 262.7}}}
  - {model: RGH65CA, rail: RGR65, form: square, height: 90, width: 126, length: 232, body_length: 160,
     clearance: 12, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 70, thread: M16,
     thread_depth: 20, nipple_length: 12.9, dynamic_rating: 213, static_rating: 411.6, roll_moment: 16.20,
     pitch_moment: 11.59, yaw_moment: 11.59, mass: 8.89, seal_lengths: {ZZ: 235.0, DD: 240.8, KK: 243.8},
     grease_cm3: 52, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 252.5, ZZ: 255.5, DD: 261.3, KK: 264.3}}}
  - {model: RGH65HA, rail: RGR65, form: square, height: 90, width: 126, length: 295, body_length: 223,
     clearance: 12, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 120, thread: M16,
     thread_depth: 20, nipple_length: 12.9, dynamic_rating: 275.3, static_rating: 572.7, roll_moment: 22.55,
     pitch_moment: 22.17, yaw_moment: 22.17, mass: 12.13, seal_lengths: {ZZ: 298.0, DD: 303.8, KK: 306.8},
     grease_cm3: 63, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 315.5, ZZ: 318.5, DD: 324.3, KK: 327.3}}}
  - {model: RGL15CA, rail: RGR15, form: square, height: 24, width: 34, length: 68, body_length: 45,
     clearance: 4, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 5.5, nipple_length: 5.3, dynamic_rating: 11.3, static_rating: 24, roll_moment: 0.311,
     pitch_moment: 0.173, yaw_moment: 0.173, mass: 0.15, seal_lengths: {ZZ: 70.0, DD: 72.4, KK: 74.4},
     grease_cm3: 3, note: "Caution: for its C0 and rail width, the printed roll moment is a quarter and more
     above that of every other size. The table gives only the spacing of the outer holes; any between them are
     not drawn.", lengths_with: {lubricator=E2: {standard: 84, ZZ: 86, DD: 88.4, KK: 90.4}}}
  - {model: RGL20CA, rail: RGR20, form: square, height: 30, width: 44, length: 86, body_length: 57.5,
     clearance: 5, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, thread: M5,
     thread_depth: 6, nipple_length: 5.3, dynamic_rating: 21.3, static_rating: 46.7, roll_moment: 0.647,
     pitch_moment: 0.46, yaw_moment: 0.46, mass: 0.32, seal_lengths: {ZZ: 88.0, DD: 90.4, KK: 92.4},
     grease_cm3: 5, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 102, ZZ: 104, DD: 106.4, KK: 108.4}}}
  - {model: RGL20HA, rail: RGR20, form: square, height: 30, width: 44, length: 106, body_length: 77.5,
     clearance: 5, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 50, thread: M5,
     thread_depth: 6, nipple_length: 5.3, dynamic_rating: 26.9, static_rating: 63, roll_moment: 0.872,
     pitch_moment: 0.837, yaw_moment: 0.837, mass: 0.42, seal_lengths: {ZZ: 108.0, DD: 110.4, KK: 112.4},
     grease_cm3: 6, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 122, ZZ: 124, DD: 126.4, KK: 128.4}}}
  - {model: RGL25CA, rail: RGR25, form: square, height: 36, width: 48, length: 97.9, body_length: 64.5,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 8, nipple_length: 12, dynamic_rating: 27.7, static_rating: 57.1, roll_moment: 0.758,
     pitch_moment: 0.605, yaw_moment: 0.605, mass: 0.51, seal_lengths: {ZZ: 99.9, DD: 102.3, KK: 104.3},
     grease_cm3: 7, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 114.9, ZZ: 116.9, DD: 119.3, KK: 121.3}}}
  - {model: RGL25HA, rail: RGR25, form: square, height: 36, width: 48, length: 114.4, body_length: 81,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 8, nipple_length: 12, dynamic_rating: 33.9, static_rating: 73.4, roll_moment: 0.975,
     pitch_moment: 0.991, yaw_moment: 0.991, mass: 0.63, seal_lengths: {ZZ: 116.4, DD: 118.8, KK: 120.8},
     grease_cm3: 8, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 131.4, ZZ: 133.4, DD: 135.8, KK: 137.8}}}
  - {model: RGL30CA, rail: RGR30, form: square, height: 42, width: 60, length: 109.8, body_length: 71,
     clearance: 6, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, nipple_length: 12, dynamic_rating: 39.1, static_rating: 82.1, roll_moment: 1.445,
     pitch_moment: 1.06, yaw_moment: 1.06, mass: 0.80, seal_lengths: {ZZ: 112.8, DD: 114.6, KK: 117.6},
     grease_cm3: 9, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 126.8, ZZ: 129.8, DD: 131.6, KK: 134.6}}}
  - {model: RGL30HA, rail: RGR30, form: square, height: 42, width: 60, length: 131.8, body_length: 93,
     clearance: 6, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, nipple_length: 12, dynamic_rating: 48.1, static_rating: 105, roll_moment: 1.846,
     pitch_moment: 1.712, yaw_moment: 1.712, mass: 1.03, seal_lengths: {ZZ: 134.8, DD: 136.6, KK: 139.6},
     grease_cm3: 10, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 148.8, ZZ: 151.8, DD: 153.6, KK: 156.6}}}
  - {model: RGL35CA, rail: RGR35, form: square, height: 48, width: 70, length: 124, body_length: 79,
     clearance: 6.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 57.9, static_rating: 105.2, roll_moment: 2.17,
     pitch_moment: 1.44, yaw_moment: 1.44, mass: 1.27, seal_lengths: {ZZ: 127.0, DD: 129.0, KK: 132.0},
     grease_cm3: 12, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 141, ZZ: 144, DD: 146, KK: 149}}}
  - {model: RGL35HA, rail: RGR35, form: square, height: 48, width: 70, length: 151.5, body_length: 106.5,
     clearance: 6.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 73.1, static_rating: 142, roll_moment: 2.93,
     pitch_moment: 2.6, yaw_moment: 2.6, mass: 1.65, seal_lengths: {ZZ: 154.5, DD: 156.5, KK: 159.5},
     grease_cm3: 14, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 168.5, ZZ: 171.5, DD: 173.5, KK: 176.5}}}
  - {model: RGL45CA, rail: RGR45, form: square, height: 60, width: 86, length: 153.2, body_length: 106,
     clearance: 8, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 17, nipple_length: 12.9, dynamic_rating: 92.6, static_rating: 178.8, roll_moment: 4.52,
     pitch_moment: 3.05, yaw_moment: 3.05, mass: 2.47, seal_lengths: {ZZ: 156.2, DD: 160.4, KK: 163.4},
     grease_cm3: 19, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 173.7, ZZ: 176.7, DD: 180.9, KK: 183.9}}}
  - {model: RGL45HA, rail: RGR45, form: square, height: 60, width: 86, length: 187, body_length: 139.8,
     clearance: 8, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 17, nipple_length: 12.9, dynamic_rating: 116, static_rating: 230.9, roll_moment: 6.33,
     pitch_moment: 5.47, yaw_moment: 5.47, mass: 3.20, seal_lengths: {ZZ: 190.0, DD: 194.2, KK: 197.2},
     grease_cm3: 23, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 207.5, ZZ: 210.5, DD: 214.7, KK: 217.7}}}
  - {model: RGL55CA, rail: RGR55, form: square, height: 70, width: 100, length: 183.7, body_length: 125.5,
     clearance: 10, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 18, nipple_length: 12.9, dynamic_rating: 130.5, static_rating: 252, roll_moment: 8.01,
     pitch_moment: 5.4, yaw_moment: 5.4, mass: 3.91, seal_lengths: {ZZ: 186.7, DD: 190.9, KK: 193.9},
     grease_cm3: 28, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 204.2, ZZ: 207.2, DD: 211.4, KK: 214.4}}}
  - {model: RGL55HA, rail: RGR55, form: square, height: 70, width: 100, length: 232, body_length: 173.8,
     clearance: 10, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 18, nipple_length: 12.9, dynamic_rating: 167.8, static_rating: 348, roll_moment: 11.15,
     pitch_moment: 10.25, yaw_moment: 10.25, mass: 5.32, seal_lengths: {ZZ: 235.0, DD: 239.2, KK: 242.2},
     grease_cm3: 35, note: "The table gives only the spacing of the outer holes; any between them are not
     drawn.", lengths_with: {lubricator=E2: {standard: 252.5, ZZ: 255.5, DD: 259.7, KK: 262.7}}}
  - {model: RGW15CC, rail: RGR15, form: flanged, height: 24, width: 47, length: 68, body_length: 45,
     clearance: 4, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, middle_hole_spacing: 26,
     thread: M5, flange_thickness: 6.95, nipple_length: 5.3, dynamic_rating: 11.3, static_rating: 24,
     roll_moment: 0.311, pitch_moment: 0.173, yaw_moment: 0.173, mass: 0.22, seal_lengths: {ZZ: 70.0,
     DD: 72.4, KK: 74.4}, grease_cm3: 3, note: "Caution: for its C0 and rail width, the printed roll moment is
     a quarter and more above that of every other size.", lengths_with: {lubricator=E2: {standard: 84, ZZ: 86,
     DD: 88.4, KK: 90.4}}}
  - {model: RGW20CC, rail: RGR20, form: flanged, height: 30, width: 63, length: 86, body_length: 57.5,
     clearance: 5, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40,
     middle_hole_spacing: 35, thread: M6, flange_thickness: 10, nipple_length: 5.3, dynamic_rating: 21.3,
     static_rating: 46.7, roll_moment: 0.647, pitch_moment: 0.46, yaw_moment: 0.46, mass: 0.47,
     seal_lengths: {ZZ: 88.0, DD: 90.4, KK: 92.4}, grease_cm3: 5,
     lengths_with: {lubricator=E2: {standard: 102, ZZ: 104, DD: 106.4, KK: 108.4}}}
  - {model: RGW20HC, rail: RGR20, form: flanged, height: 30, width: 63, length: 106, body_length: 77.5,
     clearance: 5, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40,
     middle_hole_spacing: 35, thread: M6, flange_thickness: 10, nipple_length: 5.3, dynamic_rating: 26.9,
     static_rating: 63, roll_moment: 0.872, pitch_moment: 0.837, yaw_moment: 0.837, mass: 0.63,
     seal_lengths: {ZZ: 108.0, DD: 110.4, KK: 112.4}, grease_cm3: 6,
     lengths_with: {lubricator=E2: {standard: 122, ZZ: 124, DD: 126.4, KK: 128.4}}}
  - {model: RGW25CC, rail: RGR25, form: flanged, height: 36, width: 70, length: 97.9, body_length: 64.5,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45,
     middle_hole_spacing: 40, thread: M8, flange_thickness: 10, nipple_length: 12, dynamic_rating: 27.7,
     static_rating: 57.1, roll_moment: 0.758, pitch_moment: 0.605, yaw_moment: 0.605, mass: 0.72,
     seal_lengths: {ZZ: 99.9, DD: 102.3, KK: 104.3}, grease_cm3: 7,
     lengths_with: {lubricator=E2: {standard: 114.9, ZZ: 116.9, DD: 119.3, KK: 121.3}}}
  - {model: RGW25HC, rail: RGR25, form: flanged, height: 36, width: 70, length: 114.4, body_length: 81,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45,
     middle_hole_spacing: 40, thread: M8, flange_thickness: 10, nipple_length: 12, dynamic_rating: 33.9,
     static_rating: 73.4, roll_moment: 0.975, pitch_moment: 0.991, yaw_moment: 0.991, mass: 0.91,
     seal_lengths: {ZZ: 116.4, DD: 118.8, KK: 120.8}, grease_cm3: 8,
     lengths_with: {lubricator=E2: {standard: 131.4, ZZ: 133.4, DD: 135.8, KK: 137.8}}}
  - {model: RGW30CC, rail: RGR30, form: flanged, height: 42, width: 90, length: 109.8, body_length: 71,
     clearance: 6, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, middle_hole_spacing: 44,
     thread: M10, flange_thickness: 10, nipple_length: 12, dynamic_rating: 39.1, static_rating: 82.1,
     roll_moment: 1.445, pitch_moment: 1.06, yaw_moment: 1.06, mass: 1.16, seal_lengths: {ZZ: 112.8,
     DD: 114.6, KK: 117.6}, grease_cm3: 9, lengths_with: {lubricator=E2: {standard: 126.8, ZZ: 129.8,
     DD: 131.6, KK: 134.6}}}
  - {model: RGW30HC, rail: RGR30, form: flanged, height: 42, width: 90, length: 131.8, body_length: 93,
     clearance: 6, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, middle_hole_spacing: 44,
     thread: M10, flange_thickness: 10, nipple_length: 12, dynamic_rating: 48.1, static_rating: 105,
     roll_moment: 1.846, pitch_moment: 1.712, yaw_moment: 1.712, mass: 1.52, seal_lengths: {ZZ: 134.8,
     DD: 136.6, KK: 139.6}, grease_cm3: 10, lengths_with: {lubricator=E2: {standard: 148.8, ZZ: 151.8,
     DD: 153.6, KK: 156.6}}}
  - {model: RGW35CC, rail: RGR35, form: flanged, height: 48, width: 100, length: 124, body_length: 79,
     clearance: 6.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62,
     middle_hole_spacing: 52, thread: M10, flange_thickness: 13, nipple_length: 12, dynamic_rating: 57.9,
     static_rating: 105.2, roll_moment: 2.17, pitch_moment: 1.44, yaw_moment: 1.44, mass: 1.75,
     seal_lengths: {ZZ: 127.0, DD: 129.0, KK: 132.0}, grease_cm3: 12,
     lengths_with: {lubricator=E2: {standard: 141, ZZ: 144, DD: 146, KK: 149}}}
  - {model: RGW35HC, rail: RGR35, form: flanged, height: 48, width: 100, length: 151.5, body_length: 106.5,
     clearance: 6.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62,
     middle_hole_spacing: 52, thread: M10, flange_thickness: 13, nipple_length: 12, dynamic_rating: 73.1,
     static_rating: 142, roll_moment: 2.93, pitch_moment: 2.6, yaw_moment: 2.6, mass: 2.40,
     seal_lengths: {ZZ: 154.5, DD: 156.5, KK: 159.5}, grease_cm3: 14,
     lengths_with: {lubricator=E2: {standard: 168.5, ZZ: 171.5, DD: 173.5, KK: 176.5}}}
  - {model: RGW45CC, rail: RGR45, form: flanged, height: 60, width: 120, length: 153.2, body_length: 106,
     clearance: 8, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80,
     middle_hole_spacing: 60, thread: M12, flange_thickness: 15, nipple_length: 12.9, dynamic_rating: 92.6,
     static_rating: 178.8, roll_moment: 4.52, pitch_moment: 3.05, yaw_moment: 3.05, mass: 3.43,
     seal_lengths: {ZZ: 156.2, DD: 160.4, KK: 163.4}, grease_cm3: 19,
     lengths_with: {lubricator=E2: {standard: 173.7, ZZ: 176.7, DD: 180.9, KK: 183.9}}}
  - {model: RGW45HC, rail: RGR45, form: flanged, height: 60, width: 120, length: 187, body_length: 139.8,
     clearance: 8, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80,
     middle_hole_spacing: 60, thread: M12, flange_thickness: 15, nipple_length: 12.9, dynamic_rating: 116,
     static_rating: 230.9, roll_moment: 6.33, pitch_moment: 5.47, yaw_moment: 5.47, mass: 4.57,
     seal_lengths: {ZZ: 190.0, DD: 194.2, KK: 197.2}, grease_cm3: 23,
     lengths_with: {lubricator=E2: {standard: 207.5, ZZ: 210.5, DD: 214.7, KK: 217.7}}}
  - {model: RGW55CC, rail: RGR55, form: flanged, height: 70, width: 140, length: 183.7, body_length: 125.5,
     clearance: 10, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95,
     middle_hole_spacing: 70, thread: M14, flange_thickness: 17, nipple_length: 12.9, dynamic_rating: 130.5,
     static_rating: 252, roll_moment: 8.01, pitch_moment: 5.4, yaw_moment: 5.4, mass: 5.43,
     seal_lengths: {ZZ: 186.7, DD: 190.9, KK: 193.9}, grease_cm3: 28,
     lengths_with: {lubricator=E2: {standard: 204.2, ZZ: 207.2, DD: 211.4, KK: 214.4}}}
  - {model: RGW55HC, rail: RGR55, form: flanged, height: 70, width: 140, length: 232, body_length: 173.8,
     clearance: 10, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95,
     middle_hole_spacing: 70, thread: M14, flange_thickness: 17, nipple_length: 12.9, dynamic_rating: 167.8,
     static_rating: 348, roll_moment: 11.15, pitch_moment: 10.25, yaw_moment: 10.25, mass: 7.61,
     seal_lengths: {ZZ: 235.0, DD: 239.2, KK: 242.2}, grease_cm3: 35,
     lengths_with: {lubricator=E2: {standard: 252.5, ZZ: 255.5, DD: 259.7, KK: 262.7}}}
  - {model: RGW65CC, rail: RGR65, form: flanged, height: 90, width: 170, length: 232, body_length: 160,
     clearance: 12, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110,
     middle_hole_spacing: 82, thread: M16, flange_thickness: 23, nipple_length: 12.9, dynamic_rating: 213,
     static_rating: 411.6, roll_moment: 16.20, pitch_moment: 11.59, yaw_moment: 11.59, mass: 11.63,
     seal_lengths: {ZZ: 235.0, DD: 240.8, KK: 243.8}, grease_cm3: 52,
     lengths_with: {lubricator=E2: {standard: 252.5, ZZ: 255.5, DD: 261.3, KK: 264.3}}}
  - {model: RGW65HC, rail: RGR65, form: flanged, height: 90, width: 170, length: 295, body_length: 223,
     clearance: 12, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110,
     middle_hole_spacing: 82, thread: M16, flange_thickness: 23, nipple_length: 12.9, dynamic_rating: 275.3,
     static_rating: 572.7, roll_moment: 22.55, pitch_moment: 22.17, yaw_moment: 22.17, mass: 16.58,
     seal_lengths: {ZZ: 298.0, DD: 303.8, KK: 306.8}, grease_cm3: 63,
     lengths_with: {lubricator=E2: {standard: 315.5, ZZ: 318.5, DD: 324.3, KK: 327.3}}}
