# HIWIN HG series. Figures from HIWIN's linear guideway catalog G99TE20-1808, pages 36 to 40,
# model-transcribed.
format: 1
vendor: HIWIN
series: HG
edition: HIWIN G99TE20-1808
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: "N", moment: N*m, torque: N*cm, tolerance: um}
note: >-
  Ratings differ between editions: HGH25CA has C = 34.9 kN in this one and 26.48 kN in another. Lengths with
  seals are without the screws and lips, which add up to 10 mm. Tolerances are those of sets; parts sold
  singly in class P have the same range, centered.
load_rule: {smaller_share: 1}
friction_coefficient: 0.004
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
  stiffness: "From HIWIN's undated Compact catalog, which has the same bodies and names neither the load nor
    the direction. We take it as radial, at rest."
  flange_thickness: "Our reading of column T1, made without the drawing."
  nipple_length: "Our reading of column G, made without the drawing."
  order_marks: "The source has E for a special rail. We write it for end distances that are not standard."
  level_tolerance_span: "Not in the text for this series; EG, QE, WE and QW print 500 mm beside the same
    figures."
  seal_friction: "Twice the printed maximum for one end seal."
  nipple_part: "Matched to the sizes from the labels of a drawing that we have only as text."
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
  - {when: {sold_as: [block, rail]}, allow: {preload: [Z0, ZA], accuracy: [C, H, P]}, source: "p. 21"}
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
  - {sizes: [45, 55], rail: {tolerances: {C: {height: 100, side_offset: 100, height_variation: 30,
     side_offset_variation: 30}, H: {height: 50, side_offset: 50, height_variation: 15,
     side_offset_variation: 20}, P: {height: [-50, 0], side_offset: [-50, 0], height_variation: 7,
     side_offset_variation: 10}, SP: {height: [-30, 0], side_offset: [-30, 0], height_variation: 5,
     side_offset_variation: 7}, UP: {height: [-20, 0], side_offset: [-20, 0], height_variation: 3,
     side_offset_variation: 5}}}}
  - {sizes: [65], rail: {tolerances: {C: {height: 100, side_offset: 100, height_variation: 30,
     side_offset_variation: 30}, H: {height: 70, side_offset: 70, height_variation: 20,
     side_offset_variation: 25}, P: {height: [-70, 0], side_offset: [-70, 0], height_variation: 10,
     side_offset_variation: 15}, SP: {height: [-50, 0], side_offset: [-50, 0], height_variation: 7,
     side_offset_variation: 10}, UP: {height: [-30, 0], side_offset: [-30, 0], height_variation: 5,
     side_offset_variation: 7}}}}
  - {sizes: [15], block: {nipple: M4x0.7, nipple_part: 34310002, seal_friction: {standard: 2.36},
     oil_cm3_per_hour: 0.2}}
  - {sizes: [20], block: {nipple: M6x0.75, nipple_part: 34320001, seal_friction: {standard: 3.14},
     oil_cm3_per_hour: 0.2}}
  - {sizes: [25], block: {nipple: M6x0.75, nipple_part: 34320001, seal_friction: {standard: 3.92},
     oil_cm3_per_hour: 0.3}}
  - {sizes: [30], block: {nipple: M6x0.75, nipple_part: 34320001, seal_friction: {standard: 5.3},
     oil_cm3_per_hour: 0.3}}
  - {sizes: [35], block: {nipple: M6x0.75, nipple_part: 34320001, seal_friction: {standard: 6.08},
     oil_cm3_per_hour: 0.3}}
  - {sizes: [45], block: {nipple: PT1/8, nipple_part: 34320003, seal_friction: {standard: 7.66},
     oil_cm3_per_hour: 0.4}}
  - {sizes: [55], block: {nipple: PT1/8, nipple_part: 34320003, seal_friction: {standard: 9.22},
     oil_cm3_per_hour: 0.5}}
  - {sizes: [65], block: {nipple: PT1/8, nipple_part: 34320003, seal_friction: {standard: 11.58},
     oil_cm3_per_hour: 0.6}}
rails:
  - {model: HGR15, size: 15, width: 15, height: 15, pitch: 60, end_distance: 20, min_end_distance: 6,
     max_end_distance: 30, hole_diameter: 4.5, counterbore_diameter: 7.5, counterbore_depth: 5.3, bolt: M4x16,
     mass_per_metre: 1.45, max_length: 4000, bottom_thread: M5, bottom_thread_depth: 8,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 3, block_shoulder_height: 4,
     parallelism_tolerance: {Z0: 25, ZA: 18, ZB: 13}, level_tolerance: {Z0: 130, ZA: 85, ZB: 35},
     level_tolerance_span: 500}
  - {model: HGR20, size: 20, width: 20, height: 17.5, pitch: 60, end_distance: 20, min_end_distance: 7,
     max_end_distance: 30, hole_diameter: 6, counterbore_diameter: 9.5, counterbore_depth: 8.5, bolt: M5x16,
     mass_per_metre: 2.21, max_length: 4000, bottom_thread: M6, bottom_thread_depth: 10,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 3.5, block_shoulder_height: 5,
     parallelism_tolerance: {Z0: 25, ZA: 20, ZB: 18}, level_tolerance: {Z0: 130, ZA: 85, ZB: 50},
     level_tolerance_span: 500}
  - {model: HGR25, size: 25, width: 23, height: 22, pitch: 60, end_distance: 20, min_end_distance: 8,
     max_end_distance: 30, hole_diameter: 7, counterbore_diameter: 11, counterbore_depth: 9, bolt: M6x20,
     mass_per_metre: 3.21, max_length: 4000, bottom_thread: M6, bottom_thread_depth: 12,
     rail_corner_radius: 1.0, block_corner_radius: 1, rail_shoulder_height: 5, block_shoulder_height: 5,
     parallelism_tolerance: {Z0: 30, ZA: 22, ZB: 20}, level_tolerance: {Z0: 130, ZA: 85, ZB: 70},
     level_tolerance_span: 500}
  - {model: HGR30, size: 30, width: 28, height: 26, pitch: 80, end_distance: 20, min_end_distance: 9,
     max_end_distance: 40, hole_diameter: 9, counterbore_diameter: 14, counterbore_depth: 12, bolt: M8x25,
     mass_per_metre: 4.47, max_length: 4000, bottom_thread: M8, bottom_thread_depth: 15,
     rail_corner_radius: 1.0, block_corner_radius: 1, rail_shoulder_height: 5, block_shoulder_height: 5,
     parallelism_tolerance: {Z0: 40, ZA: 30, ZB: 27}, level_tolerance: {Z0: 170, ZA: 110, ZB: 90},
     level_tolerance_span: 500}
  - {model: HGR35, size: 35, width: 34, height: 29, pitch: 80, end_distance: 20, min_end_distance: 9,
     max_end_distance: 40, hole_diameter: 9, counterbore_diameter: 14, counterbore_depth: 12, bolt: M8x25,
     mass_per_metre: 6.30, max_length: 4000, bottom_thread: M8, bottom_thread_depth: 17,
     rail_corner_radius: 1.0, block_corner_radius: 1, rail_shoulder_height: 6, block_shoulder_height: 6,
     parallelism_tolerance: {Z0: 50, ZA: 35, ZB: 30}, level_tolerance: {Z0: 210, ZA: 150, ZB: 120},
     level_tolerance_span: 500}
  - {model: HGR45, size: 45, width: 45, height: 38, pitch: 105, end_distance: 22.5, min_end_distance: 12,
     max_end_distance: 52.5, hole_diameter: 14, counterbore_diameter: 20, counterbore_depth: 17, bolt: M12x35,
     mass_per_metre: 10.41, max_length: 4000, bottom_thread: M12, bottom_thread_depth: 24,
     rail_corner_radius: 1.0, block_corner_radius: 1, rail_shoulder_height: 8, block_shoulder_height: 8,
     parallelism_tolerance: {Z0: 60, ZA: 40, ZB: 35}, level_tolerance: {Z0: 250, ZA: 170, ZB: 140},
     level_tolerance_span: 500}
  - {model: HGR55, size: 55, width: 53, height: 44, pitch: 120, end_distance: 30, min_end_distance: 14,
     max_end_distance: 60, hole_diameter: 16, counterbore_diameter: 23, counterbore_depth: 20, bolt: M14x45,
     mass_per_metre: 15.08, max_length: 4000, bottom_thread: M14, bottom_thread_depth: 24,
     rail_corner_radius: 1.5, block_corner_radius: 1.5, rail_shoulder_height: 10, block_shoulder_height: 10,
     parallelism_tolerance: {Z0: 70, ZA: 50, ZB: 45}, level_tolerance: {Z0: 300, ZA: 210, ZB: 170},
     level_tolerance_span: 500}
  - {model: HGR65, size: 65, width: 63, height: 53, pitch: 150, end_distance: 35, min_end_distance: 15,
     max_end_distance: 75, hole_diameter: 18, counterbore_diameter: 26, counterbore_depth: 22, bolt: M16x50,
     mass_per_metre: 21.18, max_length: 4000, bottom_thread: M20, bottom_thread_depth: 30,
     rail_corner_radius: 1.5, block_corner_radius: 1.5, rail_shoulder_height: 10, block_shoulder_height: 10,
     parallelism_tolerance: {Z0: 80, ZA: 60, ZB: 55}, level_tolerance: {Z0: 350, ZA: 250, ZB: 200},
     level_tolerance_span: 500}
blocks:
  - {model: HGH15CA, rail: HGR15, form: square, height: 28, width: 34, length: 61.4, body_length: 39.4,
     clearance: 4.3, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 5, nipple_length: 5.3, dynamic_rating: 14700, static_rating: 23470, roll_moment: 120,
     pitch_moment: 100, yaw_moment: 100, mass: 0.18, seal_lengths: {ZZ: 69.0, DD: 68.0, KK: 75.6},
     grease_cm3: 1, stiffness: {Z0: 380, ZA: 460, ZB: 510}, lengths_with: {lubricator=E2: {standard: 75.4,
     ZZ: 82.5, DD: 82, KK: 89.1}}}
  - {model: HGH20CA, rail: HGR20, form: square, height: 30, width: 44, length: 77.5, body_length: 50.5,
     clearance: 4.6, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, thread: M5,
     thread_depth: 6, nipple_length: 12, dynamic_rating: 27100, static_rating: 36680, roll_moment: 270,
     pitch_moment: 200, yaw_moment: 200, mass: 0.30, seal_lengths: {ZZ: 82.5, DD: 82.5, KK: 87.5},
     grease_cm3: 2, stiffness: {Z0: 460, ZA: 540, ZB: 620}, lengths_with: {lubricator=E2: {standard: 93.5,
     ZZ: 97.5, DD: 98.5, KK: 102.5}}}
  - {model: HGH20HA, rail: HGR20, form: square, height: 30, width: 44, length: 92.2, body_length: 65.2,
     clearance: 4.6, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 50, thread: M5,
     thread_depth: 6, nipple_length: 12, dynamic_rating: 32700, static_rating: 47960, roll_moment: 350,
     pitch_moment: 350, yaw_moment: 350, mass: 0.39, seal_lengths: {ZZ: 97.2, DD: 97.5, KK: 102.2},
     grease_cm3: 3, stiffness: {Z0: 560, ZA: 670, ZB: 770}, lengths_with: {lubricator=E2: {standard: 108.2,
     ZZ: 112.2, DD: 113.2, KK: 117.2}}}
  - {model: HGH25CA, rail: HGR25, form: square, height: 40, width: 48, length: 84, body_length: 58,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 8, nipple_length: 12, dynamic_rating: 34900, static_rating: 52820, roll_moment: 420,
     pitch_moment: 330, yaw_moment: 330, mass: 0.51, seal_lengths: {ZZ: 89.0, DD: 89.0, KK: 94.0},
     grease_cm3: 5, stiffness: {Z0: 520, ZA: 630, ZB: 730}, lengths_with: {lubricator=E2: {standard: 100,
     ZZ: 104, DD: 105, KK: 109}}}
  - {model: HGH25HA, rail: HGR25, form: square, height: 40, width: 48, length: 104.6, body_length: 78.6,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 8, nipple_length: 12, dynamic_rating: 42200, static_rating: 69070, roll_moment: 560,
     pitch_moment: 570, yaw_moment: 570, mass: 0.69, seal_lengths: {ZZ: 109.6, DD: 109.6, KK: 114.6},
     grease_cm3: 6, stiffness: {Z0: 670, ZA: 810, ZB: 950}, lengths_with: {lubricator=E2: {standard: 120.6,
     ZZ: 124.6, DD: 125.6, KK: 129.6}}}
  - {model: HGH30CA, rail: HGR30, form: square, height: 45, width: 60, length: 97.4, body_length: 70,
     clearance: 6, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, nipple_length: 12, dynamic_rating: 48500, static_rating: 71870, roll_moment: 660,
     pitch_moment: 530, yaw_moment: 530, mass: 0.88, seal_lengths: {ZZ: 105.4, DD: 104.8, KK: 112.8},
     grease_cm3: 7, stiffness: {Z0: 630, ZA: 770, ZB: 900}, lengths_with: {lubricator=E2: {standard: 112.9,
     ZZ: 120.4, DD: 120.3, KK: 127.8}}}
  - {model: HGH30HA, rail: HGR30, form: square, height: 45, width: 60, length: 120.4, body_length: 93,
     clearance: 6, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, nipple_length: 12, dynamic_rating: 58600, static_rating: 93990, roll_moment: 880,
     pitch_moment: 920, yaw_moment: 920, mass: 1.16, seal_lengths: {ZZ: 128.4, DD: 127.8, KK: 135.8},
     grease_cm3: 8, stiffness: {Z0: 800, ZA: 970, ZB: 1150}, lengths_with: {lubricator=E2: {standard: 135.9,
     ZZ: 143.4, DD: 143.3, KK: 150.8}}}
  - {model: HGH35CA, rail: HGR35, form: square, height: 55, width: 70, length: 112.4, body_length: 80,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 64600, static_rating: 93880, roll_moment: 1160,
     pitch_moment: 810, yaw_moment: 810, mass: 1.45, seal_lengths: {ZZ: 120.4, DD: 119.8, KK: 127.8},
     grease_cm3: 10, stiffness: {Z0: 680, ZA: 830, ZB: 980}, lengths_with: {lubricator=E2: {standard: 127.9,
     ZZ: 135.4, DD: 135.3, KK: 142.8}}}
  - {model: HGH35HA, rail: HGR35, form: square, height: 55, width: 70, length: 138.2, body_length: 105.8,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 77900, static_rating: 122770, roll_moment: 1540,
     pitch_moment: 1400, yaw_moment: 1400, mass: 1.92, seal_lengths: {ZZ: 146.2, DD: 145.6, KK: 153.6},
     grease_cm3: 12, stiffness: {Z0: 860, ZA: 1060, ZB: 1260}, lengths_with: {lubricator=E2: {standard: 153.7,
     ZZ: 161.2, DD: 161.1, KK: 168.6}}}
  - {model: HGH45CA, rail: HGR45, form: square, height: 70, width: 86, length: 139.4, body_length: 97,
     clearance: 9.5, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 17, nipple_length: 12.9, dynamic_rating: 103800, static_rating: 146710, roll_moment: 1980,
     pitch_moment: 1550, yaw_moment: 1550, mass: 2.73, seal_lengths: {ZZ: 150.0, DD: 149.4, KK: 160.0},
     grease_cm3: 17, stiffness: {Z0: 800, ZA: 940, ZB: 1090}, lengths_with: {lubricator=E2: {standard: 157.2,
     ZZ: 166.5, DD: 167.2, KK: 176.5}}}
  - {model: HGH45HA, rail: HGR45, form: square, height: 70, width: 86, length: 171.2, body_length: 128.8,
     clearance: 9.5, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 17, nipple_length: 12.9, dynamic_rating: 125300, static_rating: 191850, roll_moment: 2630,
     pitch_moment: 2680, yaw_moment: 2680, mass: 3.61, seal_lengths: {ZZ: 181.8, DD: 181.2, KK: 191.8},
     grease_cm3: 21, stiffness: {Z0: 1020, ZA: 1200, ZB: 1400}, lengths_with: {lubricator=E2: {standard: 189,
     ZZ: 198.3, DD: 199, KK: 208.3}}}
  - {model: HGH55CA, rail: HGR55, form: square, height: 80, width: 100, length: 166.7, body_length: 117.7,
     clearance: 13, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 18, nipple_length: 12.9, dynamic_rating: 153200, static_rating: 211230, roll_moment: 3690,
     pitch_moment: 2640, yaw_moment: 2640, mass: 4.17, seal_lengths: {ZZ: 177.1, DD: 177.1, KK: 187.5},
     grease_cm3: 26, stiffness: {Z0: 950, ZA: 1080, ZB: 1230}, lengths_with: {lubricator=E2: {standard: 183.9,
     ZZ: 193.6, DD: 194.3, KK: 204}}}
  - {model: HGH55HA, rail: HGR55, form: square, height: 80, width: 100, length: 204.8, body_length: 155.8,
     clearance: 13, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 18, nipple_length: 12.9, dynamic_rating: 184900, static_rating: 276230, roll_moment: 4880,
     pitch_moment: 4570, yaw_moment: 4570, mass: 5.49, seal_lengths: {ZZ: 215.2, DD: 215.2, KK: 225.5},
     grease_cm3: 33, stiffness: {Z0: 1210, ZA: 1380, ZB: 1570}, lengths_with: {lubricator=E2: {standard: 222,
     ZZ: 231.7, DD: 232.4, KK: 242.1}}}
  - {model: HGH65CA, rail: HGR65, form: square, height: 90, width: 126, length: 200.2, body_length: 144.2,
     clearance: 15, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 70, thread: M16,
     thread_depth: 20, nipple_length: 12.9, dynamic_rating: 213200, static_rating: 287480, roll_moment: 6650,
     pitch_moment: 4270, yaw_moment: 4270, mass: 7.00, seal_lengths: {ZZ: 208.2, DD: 209.2, KK: 217.2},
     grease_cm3: 50, stiffness: {Z0: 1080, ZA: 1210, ZB: 1340},
     lengths_with: {lubricator=E2: {standard: 219.2, ZZ: 224.7, DD: 228.2, KK: 233.7}}}
  - {model: HGH65HA, rail: HGR65, form: square, height: 90, width: 126, length: 259.6, body_length: 203.6,
     clearance: 15, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 120, thread: M16,
     thread_depth: 20, nipple_length: 12.9, dynamic_rating: 277800, static_rating: 420170, roll_moment: 9380,
     pitch_moment: 7380, yaw_moment: 7380, mass: 9.82, seal_lengths: {ZZ: 267.6, DD: 268.6, KK: 276.6},
     grease_cm3: 61, stiffness: {Z0: 1460, ZA: 1620, ZB: 1800},
     lengths_with: {lubricator=E2: {standard: 278.6, ZZ: 284.1, DD: 287.6, KK: 293.1}}}
  - {model: HGL15CA, rail: HGR15, form: square, height: 24, width: 34, length: 61.4, body_length: 39.4,
     clearance: 4.3, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 4, nipple_length: 5.3, dynamic_rating: 14700, static_rating: 23470, roll_moment: 120,
     pitch_moment: 100, yaw_moment: 100, mass: 0.14, seal_lengths: {ZZ: 69.0, DD: 68.0, KK: 75.6},
     grease_cm3: 1, stiffness: {Z0: 380, ZA: 460, ZB: 510}, lengths_with: {lubricator=E2: {standard: 75.4,
     ZZ: 82.5, DD: 82, KK: 89.1}}}
  - {model: HGL25CA, rail: HGR25, form: square, height: 36, width: 48, length: 84, body_length: 58,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 6, nipple_length: 12, dynamic_rating: 34900, static_rating: 52820, roll_moment: 420,
     pitch_moment: 330, yaw_moment: 330, mass: 0.42, seal_lengths: {ZZ: 89.0, DD: 89.0, KK: 94.0},
     grease_cm3: 5, stiffness: {Z0: 520, ZA: 630, ZB: 730}, lengths_with: {lubricator=E2: {standard: 100,
     ZZ: 104, DD: 105, KK: 109}}}
  - {model: HGL25HA, rail: HGR25, form: square, height: 36, width: 48, length: 104.6, body_length: 78.6,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 6, nipple_length: 12, dynamic_rating: 42200, static_rating: 69070, roll_moment: 560,
     pitch_moment: 570, yaw_moment: 570, mass: 0.57, seal_lengths: {ZZ: 109.6, DD: 109.6, KK: 114.6},
     grease_cm3: 6, stiffness: {Z0: 670, ZA: 810, ZB: 950}, lengths_with: {lubricator=E2: {standard: 120.6,
     ZZ: 124.6, DD: 125.6, KK: 129.6}}}
  - {model: HGL30CA, rail: HGR30, form: square, height: 42, width: 60, length: 97.4, body_length: 70,
     clearance: 6, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, nipple_length: 12, dynamic_rating: 48500, static_rating: 71870, roll_moment: 660,
     pitch_moment: 530, yaw_moment: 530, mass: 0.78, seal_lengths: {ZZ: 105.4, DD: 104.8, KK: 112.8},
     grease_cm3: 7, stiffness: {Z0: 630, ZA: 770, ZB: 900}, lengths_with: {lubricator=E2: {standard: 112.9,
     ZZ: 120.4, DD: 120.3, KK: 127.8}}}
  - {model: HGL30HA, rail: HGR30, form: square, height: 42, width: 60, length: 120.4, body_length: 93,
     clearance: 6, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, nipple_length: 12, dynamic_rating: 58600, static_rating: 93990, roll_moment: 880,
     pitch_moment: 920, yaw_moment: 920, mass: 1.03, seal_lengths: {ZZ: 128.4, DD: 127.8, KK: 135.8},
     grease_cm3: 8, stiffness: {Z0: 800, ZA: 970, ZB: 1150}, lengths_with: {lubricator=E2: {standard: 135.9,
     ZZ: 143.4, DD: 143.3, KK: 150.8}}}
  - {model: HGL35CA, rail: HGR35, form: square, height: 48, width: 70, length: 112.4, body_length: 80,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 64600, static_rating: 93880, roll_moment: 1160,
     pitch_moment: 810, yaw_moment: 810, mass: 1.14, seal_lengths: {ZZ: 120.4, DD: 119.8, KK: 127.8},
     grease_cm3: 10, stiffness: {Z0: 680, ZA: 830, ZB: 980}, lengths_with: {lubricator=E2: {standard: 127.9,
     ZZ: 135.4, DD: 135.3, KK: 142.8}}}
  - {model: HGL35HA, rail: HGR35, form: square, height: 48, width: 70, length: 138.2, body_length: 105.8,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 77900, static_rating: 122770, roll_moment: 1540,
     pitch_moment: 1400, yaw_moment: 1400, mass: 1.52, seal_lengths: {ZZ: 146.2, DD: 145.6, KK: 153.6},
     grease_cm3: 12, stiffness: {Z0: 860, ZA: 1060, ZB: 1260}, lengths_with: {lubricator=E2: {standard: 153.7,
     ZZ: 161.2, DD: 161.1, KK: 168.6}}}
  - {model: HGL45CA, rail: HGR45, form: square, height: 60, width: 86, length: 139.4, body_length: 97,
     clearance: 9.5, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 17, nipple_length: 12.9, dynamic_rating: 103800, static_rating: 146710, roll_moment: 1980,
     pitch_moment: 1550, yaw_moment: 1550, mass: 2.08, seal_lengths: {ZZ: 150.0, DD: 149.4, KK: 160.0},
     grease_cm3: 17, stiffness: {Z0: 800, ZA: 940, ZB: 1090}, lengths_with: {lubricator=E2: {standard: 157.2,
     ZZ: 166.5, DD: 167.2, KK: 176.5}}}
  - {model: HGL45HA, rail: HGR45, form: square, height: 60, width: 86, length: 171.2, body_length: 128.8,
     clearance: 9.5, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 17, nipple_length: 12.9, dynamic_rating: 125300, static_rating: 191850, roll_moment: 2630,
     pitch_moment: 2680, yaw_moment: 2680, mass: 2.75, seal_lengths: {ZZ: 181.8, DD: 181.2, KK: 191.8},
     grease_cm3: 21, stiffness: {Z0: 1020, ZA: 1200, ZB: 1400}, lengths_with: {lubricator=E2: {standard: 189,
     ZZ: 198.3, DD: 199, KK: 208.3}}}
  - {model: HGL55CA, rail: HGR55, form: square, height: 70, width: 100, length: 166.7, body_length: 117.7,
     clearance: 13, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 18, nipple_length: 12.9, dynamic_rating: 153200, static_rating: 211230, roll_moment: 3690,
     pitch_moment: 2640, yaw_moment: 2640, mass: 3.25, seal_lengths: {ZZ: 177.1, DD: 177.1, KK: 187.5},
     grease_cm3: 26, stiffness: {Z0: 950, ZA: 1080, ZB: 1230}, lengths_with: {lubricator=E2: {standard: 183.9,
     ZZ: 193.6, DD: 194.3, KK: 204}}}
  - {model: HGL55HA, rail: HGR55, form: square, height: 70, width: 100, length: 204.8, body_length: 155.8,
     clearance: 13, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 18, nipple_length: 12.9, dynamic_rating: 184900, static_rating: 276230, roll_moment: 4880,
     pitch_moment: 4570, yaw_moment: 4570, mass: 4.27, seal_lengths: {ZZ: 215.2, DD: 215.2, KK: 225.5},
     grease_cm3: 33, stiffness: {Z0: 1210, ZA: 1380, ZB: 1570}, lengths_with: {lubricator=E2: {standard: 222,
     ZZ: 231.7, DD: 232.4, KK: 242.1}}}
  - {model: HGW15CA, rail: HGR15, form: flanged, height: 24, width: 47, length: 61.4, body_length: 39.4,
     clearance: 4.3, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     flange_thickness: 8.9, nipple_length: 5.3, dynamic_rating: 14700, static_rating: 23470, roll_moment: 120,
     pitch_moment: 100, yaw_moment: 100, mass: 0.17, seal_lengths: {ZZ: 69.0, DD: 68.0, KK: 75.6},
     grease_cm3: 1, stiffness: {Z0: 380, ZA: 460, ZB: 510}, lengths_with: {lubricator=E2: {standard: 75.4,
     ZZ: 82.5, DD: 82, KK: 89.1}}}
  - {model: HGW20CA, rail: HGR20, form: flanged, height: 30, width: 63, length: 77.5, body_length: 50.5,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 27100, static_rating: 36680, roll_moment: 270,
     pitch_moment: 200, yaw_moment: 200, mass: 0.40, seal_lengths: {ZZ: 82.5, DD: 82.5, KK: 87.5},
     grease_cm3: 2, stiffness: {Z0: 460, ZA: 540, ZB: 620}, lengths_with: {lubricator=E2: {standard: 93.5,
     ZZ: 97.5, DD: 98.5, KK: 102.5}}}
  - {model: HGW20HA, rail: HGR20, form: flanged, height: 30, width: 63, length: 92.2, body_length: 65.2,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 32700, static_rating: 47960, roll_moment: 350,
     pitch_moment: 350, yaw_moment: 350, mass: 0.52, seal_lengths: {ZZ: 97.2, DD: 97.5, KK: 102.2},
     grease_cm3: 3, stiffness: {Z0: 560, ZA: 670, ZB: 770}, lengths_with: {lubricator=E2: {standard: 108.2,
     ZZ: 112.2, DD: 113.2, KK: 117.2}}}
  - {model: HGW25CA, rail: HGR25, form: flanged, height: 36, width: 70, length: 84, body_length: 58,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     flange_thickness: 14, nipple_length: 12, dynamic_rating: 34900, static_rating: 52820, roll_moment: 420,
     pitch_moment: 330, yaw_moment: 330, mass: 0.59, seal_lengths: {ZZ: 89.0, DD: 89.0, KK: 94.0},
     grease_cm3: 5, stiffness: {Z0: 520, ZA: 630, ZB: 730}, lengths_with: {lubricator=E2: {standard: 100,
     ZZ: 104, DD: 105, KK: 109}}}
  - {model: HGW25HA, rail: HGR25, form: flanged, height: 36, width: 70, length: 104.6, body_length: 78.6,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     flange_thickness: 14, nipple_length: 12, dynamic_rating: 42200, static_rating: 69070, roll_moment: 560,
     pitch_moment: 570, yaw_moment: 570, mass: 0.80, seal_lengths: {ZZ: 109.6, DD: 109.6, KK: 114.6},
     grease_cm3: 6, stiffness: {Z0: 670, ZA: 810, ZB: 950}, lengths_with: {lubricator=E2: {standard: 120.6,
     ZZ: 124.6, DD: 125.6, KK: 129.6}}}
  - {model: HGW30CA, rail: HGR30, form: flanged, height: 42, width: 90, length: 97.4, body_length: 70,
     clearance: 6, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     flange_thickness: 16, nipple_length: 12, dynamic_rating: 48500, static_rating: 71870, roll_moment: 660,
     pitch_moment: 530, yaw_moment: 530, mass: 1.09, seal_lengths: {ZZ: 105.4, DD: 104.8, KK: 112.8},
     grease_cm3: 7, stiffness: {Z0: 630, ZA: 770, ZB: 900}, lengths_with: {lubricator=E2: {standard: 112.9,
     ZZ: 120.4, DD: 120.3, KK: 127.8}}}
  - {model: HGW30HA, rail: HGR30, form: flanged, height: 42, width: 90, length: 120.4, body_length: 93,
     clearance: 6, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     flange_thickness: 16, nipple_length: 12, dynamic_rating: 58600, static_rating: 93990, roll_moment: 880,
     pitch_moment: 920, yaw_moment: 920, mass: 1.44, seal_lengths: {ZZ: 128.4, DD: 127.8, KK: 135.8},
     grease_cm3: 8, stiffness: {Z0: 800, ZA: 970, ZB: 1150}, lengths_with: {lubricator=E2: {standard: 135.9,
     ZZ: 143.4, DD: 143.3, KK: 150.8}}}
  - {model: HGW35CA, rail: HGR35, form: flanged, height: 48, width: 100, length: 112.4, body_length: 80,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     flange_thickness: 18, nipple_length: 12, dynamic_rating: 64600, static_rating: 93880, roll_moment: 1160,
     pitch_moment: 810, yaw_moment: 810, mass: 1.56, seal_lengths: {ZZ: 120.4, DD: 119.8, KK: 127.8},
     grease_cm3: 10, stiffness: {Z0: 680, ZA: 830, ZB: 980}, lengths_with: {lubricator=E2: {standard: 127.9,
     ZZ: 135.4, DD: 135.3, KK: 142.8}}}
  - {model: HGW35HA, rail: HGR35, form: flanged, height: 48, width: 100, length: 138.2, body_length: 105.8,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     flange_thickness: 18, nipple_length: 12, dynamic_rating: 77900, static_rating: 122770, roll_moment: 1540,
     pitch_moment: 1400, yaw_moment: 1400, mass: 2.06, seal_lengths: {ZZ: 146.2, DD: 145.6, KK: 153.6},
     grease_cm3: 12, stiffness: {Z0: 860, ZA: 1060, ZB: 1260}, lengths_with: {lubricator=E2: {standard: 153.7,
     ZZ: 161.2, DD: 161.1, KK: 168.6}}}
  - {model: HGW45CA, rail: HGR45, form: flanged, height: 60, width: 120, length: 139.4, body_length: 97,
     clearance: 9.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     flange_thickness: 22, nipple_length: 12.9, dynamic_rating: 103800, static_rating: 146710,
     roll_moment: 1980, pitch_moment: 1550, yaw_moment: 1550, mass: 2.79, seal_lengths: {ZZ: 150.0, DD: 149.4,
     KK: 160.0}, grease_cm3: 17, stiffness: {Z0: 800, ZA: 940, ZB: 1090},
     lengths_with: {lubricator=E2: {standard: 157.2, ZZ: 166.5, DD: 167.2, KK: 176.5}}}
  - {model: HGW45HA, rail: HGR45, form: flanged, height: 60, width: 120, length: 171.2, body_length: 128.8,
     clearance: 9.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     flange_thickness: 22, nipple_length: 12.9, dynamic_rating: 125300, static_rating: 191850,
     roll_moment: 2630, pitch_moment: 2680, yaw_moment: 2680, mass: 3.69, seal_lengths: {ZZ: 181.8, DD: 181.2,
     KK: 191.8}, grease_cm3: 21, stiffness: {Z0: 1020, ZA: 1200, ZB: 1400},
     lengths_with: {lubricator=E2: {standard: 189, ZZ: 198.3, DD: 199, KK: 208.3}}}
  - {model: HGW55CA, rail: HGR55, form: flanged, height: 70, width: 140, length: 166.7, body_length: 117.7,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     flange_thickness: 26.5, nipple_length: 12.9, dynamic_rating: 153200, static_rating: 211230,
     roll_moment: 3690, pitch_moment: 2640, yaw_moment: 2640, mass: 4.52, seal_lengths: {ZZ: 177.1, DD: 177.1,
     KK: 187.5}, grease_cm3: 26, stiffness: {Z0: 950, ZA: 1080, ZB: 1230},
     lengths_with: {lubricator=E2: {standard: 183.9, ZZ: 193.6, DD: 194.3, KK: 204}}}
  - {model: HGW55HA, rail: HGR55, form: flanged, height: 70, width: 140, length: 204.8, body_length: 155.8,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     flange_thickness: 26.5, nipple_length: 12.9, dynamic_rating: 184900, static_rating: 276230,
     roll_moment: 4880, pitch_moment: 4570, yaw_moment: 4570, mass: 5.96, seal_lengths: {ZZ: 215.2, DD: 215.2,
     KK: 225.5}, grease_cm3: 33, stiffness: {Z0: 1210, ZA: 1380, ZB: 1570},
     lengths_with: {lubricator=E2: {standard: 222, ZZ: 231.7, DD: 232.4, KK: 242.1}}}
  - {model: HGW65CA, rail: HGR65, form: flanged, height: 90, width: 170, length: 200.2, body_length: 144.2,
     clearance: 15, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     flange_thickness: 37.5, nipple_length: 12.9, dynamic_rating: 213200, static_rating: 287480,
     roll_moment: 6650, pitch_moment: 4270, yaw_moment: 4270, mass: 9.17, seal_lengths: {ZZ: 208.2, DD: 209.2,
     KK: 217.2}, grease_cm3: 50, stiffness: {Z0: 1080, ZA: 1210, ZB: 1340},
     lengths_with: {lubricator=E2: {standard: 219.2, ZZ: 224.7, DD: 228.2, KK: 233.7}}}
  - {model: HGW65HA, rail: HGR65, form: flanged, height: 90, width: 170, length: 259.6, body_length: 203.6,
     clearance: 15, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     flange_thickness: 37.5, nipple_length: 12.9, dynamic_rating: 277800, static_rating: 420170,
     roll_moment: 9380, pitch_moment: 7380, yaw_moment: 7380, mass: 12.89, seal_lengths: {ZZ: 267.6,
     DD: 268.6, KK: 276.6}, grease_cm3: 61, stiffness: {Z0: 1460, ZA: 1620, ZB: 1800},
     lengths_with: {lubricator=E2: {standard: 278.6, ZZ: 284.1, DD: 287.6, KK: 293.1}}}
  - {model: HGW15CB, rail: HGR15, form: flanged, height: 24, width: 47, length: 61.4, body_length: 39.4,
     clearance: 4.3, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, through_hole: 4.5,
     flange_thickness: 8.9, nipple_length: 5.3, dynamic_rating: 14700, static_rating: 23470, roll_moment: 120,
     pitch_moment: 100, yaw_moment: 100, mass: 0.17, seal_lengths: {ZZ: 69.0, DD: 68.0, KK: 75.6},
     grease_cm3: 1, stiffness: {Z0: 380, ZA: 460, ZB: 510}, lengths_with: {lubricator=E2: {standard: 75.4,
     ZZ: 82.5, DD: 82, KK: 89.1}}}
  - {model: HGW20CB, rail: HGR20, form: flanged, height: 30, width: 63, length: 77.5, body_length: 50.5,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, through_hole: 6,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 27100, static_rating: 36680, roll_moment: 270,
     pitch_moment: 200, yaw_moment: 200, mass: 0.40, seal_lengths: {ZZ: 82.5, DD: 82.5, KK: 87.5},
     grease_cm3: 2, stiffness: {Z0: 460, ZA: 540, ZB: 620}, lengths_with: {lubricator=E2: {standard: 93.5,
     ZZ: 97.5, DD: 98.5, KK: 102.5}}}
  - {model: HGW20HB, rail: HGR20, form: flanged, height: 30, width: 63, length: 92.2, body_length: 65.2,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, through_hole: 6,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 32700, static_rating: 47960, roll_moment: 350,
     pitch_moment: 350, yaw_moment: 350, mass: 0.52, seal_lengths: {ZZ: 97.2, DD: 97.5, KK: 102.2},
     grease_cm3: 3, stiffness: {Z0: 560, ZA: 670, ZB: 770}, lengths_with: {lubricator=E2: {standard: 108.2,
     ZZ: 112.2, DD: 113.2, KK: 117.2}}}
  - {model: HGW25CB, rail: HGR25, form: flanged, height: 36, width: 70, length: 84, body_length: 58,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, through_hole: 7,
     flange_thickness: 14, nipple_length: 12, dynamic_rating: 34900, static_rating: 52820, roll_moment: 420,
     pitch_moment: 330, yaw_moment: 330, mass: 0.59, seal_lengths: {ZZ: 89.0, DD: 89.0, KK: 94.0},
     grease_cm3: 5, stiffness: {Z0: 520, ZA: 630, ZB: 730}, lengths_with: {lubricator=E2: {standard: 100,
     ZZ: 104, DD: 105, KK: 109}}}
  - {model: HGW25HB, rail: HGR25, form: flanged, height: 36, width: 70, length: 104.6, body_length: 78.6,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, through_hole: 7,
     flange_thickness: 14, nipple_length: 12, dynamic_rating: 42200, static_rating: 69070, roll_moment: 560,
     pitch_moment: 570, yaw_moment: 570, mass: 0.80, seal_lengths: {ZZ: 109.6, DD: 109.6, KK: 114.6},
     grease_cm3: 6, stiffness: {Z0: 670, ZA: 810, ZB: 950}, lengths_with: {lubricator=E2: {standard: 120.6,
     ZZ: 124.6, DD: 125.6, KK: 129.6}}}
  - {model: HGW30CB, rail: HGR30, form: flanged, height: 42, width: 90, length: 97.4, body_length: 70,
     clearance: 6, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, through_hole: 9,
     flange_thickness: 16, nipple_length: 12, dynamic_rating: 48500, static_rating: 71870, roll_moment: 660,
     pitch_moment: 530, yaw_moment: 530, mass: 1.09, seal_lengths: {ZZ: 105.4, DD: 104.8, KK: 112.8},
     grease_cm3: 7, stiffness: {Z0: 630, ZA: 770, ZB: 900}, lengths_with: {lubricator=E2: {standard: 112.9,
     ZZ: 120.4, DD: 120.3, KK: 127.8}}}
  - {model: HGW30HB, rail: HGR30, form: flanged, height: 42, width: 90, length: 120.4, body_length: 93,
     clearance: 6, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, through_hole: 9,
     flange_thickness: 16, nipple_length: 12, dynamic_rating: 58600, static_rating: 93990, roll_moment: 880,
     pitch_moment: 920, yaw_moment: 920, mass: 1.44, seal_lengths: {ZZ: 128.4, DD: 127.8, KK: 135.8},
     grease_cm3: 8, stiffness: {Z0: 800, ZA: 970, ZB: 1150}, lengths_with: {lubricator=E2: {standard: 135.9,
     ZZ: 143.4, DD: 143.3, KK: 150.8}}}
  - {model: HGW35CB, rail: HGR35, form: flanged, height: 48, width: 100, length: 112.4, body_length: 80,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, through_hole: 9,
     flange_thickness: 18, nipple_length: 12, dynamic_rating: 64600, static_rating: 93880, roll_moment: 1160,
     pitch_moment: 810, yaw_moment: 810, mass: 1.56, seal_lengths: {ZZ: 120.4, DD: 119.8, KK: 127.8},
     grease_cm3: 10, stiffness: {Z0: 680, ZA: 830, ZB: 980}, lengths_with: {lubricator=E2: {standard: 127.9,
     ZZ: 135.4, DD: 135.3, KK: 142.8}}}
  - {model: HGW35HB, rail: HGR35, form: flanged, height: 48, width: 100, length: 138.2, body_length: 105.8,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, through_hole: 9,
     flange_thickness: 18, nipple_length: 12, dynamic_rating: 77900, static_rating: 122770, roll_moment: 1540,
     pitch_moment: 1400, yaw_moment: 1400, mass: 2.06, seal_lengths: {ZZ: 146.2, DD: 145.6, KK: 153.6},
     grease_cm3: 12, stiffness: {Z0: 860, ZA: 1060, ZB: 1260}, lengths_with: {lubricator=E2: {standard: 153.7,
     ZZ: 161.2, DD: 161.1, KK: 168.6}}}
  - {model: HGW45CB, rail: HGR45, form: flanged, height: 60, width: 120, length: 139.4, body_length: 97,
     clearance: 9.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, through_hole: 11,
     flange_thickness: 22, nipple_length: 12.9, dynamic_rating: 103800, static_rating: 146710,
     roll_moment: 1980, pitch_moment: 1550, yaw_moment: 1550, mass: 2.79, seal_lengths: {ZZ: 150.0, DD: 149.4,
     KK: 160.0}, grease_cm3: 17, stiffness: {Z0: 800, ZA: 940, ZB: 1090},
     lengths_with: {lubricator=E2: {standard: 157.2, ZZ: 166.5, DD: 167.2, KK: 176.5}}}
  - {model: HGW45HB, rail: HGR45, form: flanged, height: 60, width: 120, length: 171.2, body_length: 128.8,
     clearance: 9.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, through_hole: 11,
     flange_thickness: 22, nipple_length: 12.9, dynamic_rating: 125300, static_rating: 191850,
     roll_moment: 2630, pitch_moment: 2680, yaw_moment: 2680, mass: 3.69, seal_lengths: {ZZ: 181.8, DD: 181.2,
     KK: 191.8}, grease_cm3: 21, stiffness: {Z0: 1020, ZA: 1200, ZB: 1400},
     lengths_with: {lubricator=E2: {standard: 189, ZZ: 198.3, DD: 199, KK: 208.3}}}
  - {model: HGW55CB, rail: HGR55, form: flanged, height: 70, width: 140, length: 166.7, body_length: 117.7,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, through_hole: 14,
     flange_thickness: 26.5, nipple_length: 12.9, dynamic_rating: 153200, static_rating: 211230,
     roll_moment: 3690, pitch_moment: 2640, yaw_moment: 2640, mass: 4.52, seal_lengths: {ZZ: 177.1, DD: 177.1,
     KK: 187.5}, grease_cm3: 26, stiffness: {Z0: 950, ZA: 1080, ZB: 1230},
     lengths_with: {lubricator=E2: {standard: 183.9, ZZ: 193.6, DD: 194.3, KK: 204}}}
  - {model: HGW55HB, rail: HGR55, form: flanged, height: 70, width: 140, length: 204.8, body_length: 155.8,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, through_hole: 14,
     flange_thickness: 26.5, nipple_length: 12.9, dynamic_rating: 184900, static_rating: 276230,
     roll_moment: 4880, pitch_moment: 4570, yaw_moment: 4570, mass: 5.96, seal_lengths: {ZZ: 215.2, DD: 215.2,
     KK: 225.5}, grease_cm3: 33, stiffness: {Z0: 1210, ZA: 1380, ZB: 1570},
     lengths_with: {lubricator=E2: {standard: 222, ZZ: 231.7, DD: 232.4, KK: 242.1}}}
  - {model: HGW65CB, rail: HGR65, form: flanged, height: 90, width: 170, length: 200.2, body_length: 144.2,
     clearance: 15, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, through_hole: 16,
     flange_thickness: 37.5, nipple_length: 12.9, dynamic_rating: 213200, static_rating: 287480,
     roll_moment: 6650, pitch_moment: 4270, yaw_moment: 4270, mass: 9.17, seal_lengths: {ZZ: 208.2, DD: 209.2,
     KK: 217.2}, grease_cm3: 50, stiffness: {Z0: 1080, ZA: 1210, ZB: 1340},
     lengths_with: {lubricator=E2: {standard: 219.2, ZZ: 224.7, DD: 228.2, KK: 233.7}}}
  - {model: HGW65HB, rail: HGR65, form: flanged, height: 90, width: 170, length: 259.6, body_length: 203.6,
     clearance: 15, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, through_hole: 16,
     flange_thickness: 37.5, nipple_length: 12.9, dynamic_rating: 277800, static_rating: 420170,
     roll_moment: 9380, pitch_moment: 7380, yaw_moment: 7380, mass: 12.89, seal_lengths: {ZZ: 267.6,
     DD: 268.6, KK: 276.6}, grease_cm3: 61, stiffness: {Z0: 1460, ZA: 1620, ZB: 1800},
     lengths_with: {lubricator=E2: {standard: 278.6, ZZ: 284.1, DD: 287.6, KK: 293.1}}}
  - {model: HGW15CC, rail: HGR15, form: flanged, height: 24, width: 47, length: 61.4, body_length: 39.4,
     clearance: 4.3, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     flange_thickness: 8.9, nipple_length: 5.3, dynamic_rating: 14700, static_rating: 23470, roll_moment: 120,
     pitch_moment: 100, yaw_moment: 100, mass: 0.17, seal_lengths: {ZZ: 69.0, DD: 68.0, KK: 75.6},
     grease_cm3: 1, stiffness: {Z0: 380, ZA: 460, ZB: 510}, lengths_with: {lubricator=E2: {standard: 75.4,
     ZZ: 82.5, DD: 82, KK: 89.1}}}
  - {model: HGW20CC, rail: HGR20, form: flanged, height: 30, width: 63, length: 77.5, body_length: 50.5,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 27100, static_rating: 36680, roll_moment: 270,
     pitch_moment: 200, yaw_moment: 200, mass: 0.40, seal_lengths: {ZZ: 82.5, DD: 82.5, KK: 87.5},
     grease_cm3: 2, stiffness: {Z0: 460, ZA: 540, ZB: 620}, lengths_with: {lubricator=E2: {standard: 93.5,
     ZZ: 97.5, DD: 98.5, KK: 102.5}}}
  - {model: HGW20HC, rail: HGR20, form: flanged, height: 30, width: 63, length: 92.2, body_length: 65.2,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     flange_thickness: 10, nipple_length: 12, dynamic_rating: 32700, static_rating: 47960, roll_moment: 350,
     pitch_moment: 350, yaw_moment: 350, mass: 0.52, seal_lengths: {ZZ: 97.2, DD: 97.5, KK: 102.2},
     grease_cm3: 3, stiffness: {Z0: 560, ZA: 670, ZB: 770}, lengths_with: {lubricator=E2: {standard: 108.2,
     ZZ: 112.2, DD: 113.2, KK: 117.2}}}
  - {model: HGW25CC, rail: HGR25, form: flanged, height: 36, width: 70, length: 84, body_length: 58,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     flange_thickness: 14, nipple_length: 12, dynamic_rating: 34900, static_rating: 52820, roll_moment: 420,
     pitch_moment: 330, yaw_moment: 330, mass: 0.59, seal_lengths: {ZZ: 89.0, DD: 89.0, KK: 94.0},
     grease_cm3: 5, stiffness: {Z0: 520, ZA: 630, ZB: 730}, lengths_with: {lubricator=E2: {standard: 100,
     ZZ: 104, DD: 105, KK: 109}}}
  - {model: HGW25HC, rail: HGR25, form: flanged, height: 36, width: 70, length: 104.6, body_length: 78.6,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     flange_thickness: 14, nipple_length: 12, dynamic_rating: 42200, static_rating: 69070, roll_moment: 560,
     pitch_moment: 570, yaw_moment: 570, mass: 0.80, seal_lengths: {ZZ: 109.6, DD: 109.6, KK: 114.6},
     grease_cm3: 6, stiffness: {Z0: 670, ZA: 810, ZB: 950}, lengths_with: {lubricator=E2: {standard: 120.6,
     ZZ: 124.6, DD: 125.6, KK: 129.6}}}
  - {model: HGW30CC, rail: HGR30, form: flanged, height: 42, width: 90, length: 97.4, body_length: 70,
     clearance: 6, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     flange_thickness: 16, nipple_length: 12, dynamic_rating: 48500, static_rating: 71870, roll_moment: 660,
     pitch_moment: 530, yaw_moment: 530, mass: 1.09, seal_lengths: {ZZ: 105.4, DD: 104.8, KK: 112.8},
     grease_cm3: 7, stiffness: {Z0: 630, ZA: 770, ZB: 900}, lengths_with: {lubricator=E2: {standard: 112.9,
     ZZ: 120.4, DD: 120.3, KK: 127.8}}}
  - {model: HGW30HC, rail: HGR30, form: flanged, height: 42, width: 90, length: 120.4, body_length: 93,
     clearance: 6, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     flange_thickness: 16, nipple_length: 12, dynamic_rating: 58600, static_rating: 93990, roll_moment: 880,
     pitch_moment: 920, yaw_moment: 920, mass: 1.44, seal_lengths: {ZZ: 128.4, DD: 127.8, KK: 135.8},
     grease_cm3: 8, stiffness: {Z0: 800, ZA: 970, ZB: 1150}, lengths_with: {lubricator=E2: {standard: 135.9,
     ZZ: 143.4, DD: 143.3, KK: 150.8}}}
  - {model: HGW35CC, rail: HGR35, form: flanged, height: 48, width: 100, length: 112.4, body_length: 80,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     flange_thickness: 18, nipple_length: 12, dynamic_rating: 64600, static_rating: 93880, roll_moment: 1160,
     pitch_moment: 810, yaw_moment: 810, mass: 1.56, seal_lengths: {ZZ: 120.4, DD: 119.8, KK: 127.8},
     grease_cm3: 10, stiffness: {Z0: 680, ZA: 830, ZB: 980}, lengths_with: {lubricator=E2: {standard: 127.9,
     ZZ: 135.4, DD: 135.3, KK: 142.8}}}
  - {model: HGW35HC, rail: HGR35, form: flanged, height: 48, width: 100, length: 138.2, body_length: 105.8,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     flange_thickness: 18, nipple_length: 12, dynamic_rating: 77900, static_rating: 122770, roll_moment: 1540,
     pitch_moment: 1400, yaw_moment: 1400, mass: 2.06, seal_lengths: {ZZ: 146.2, DD: 145.6, KK: 153.6},
     grease_cm3: 12, stiffness: {Z0: 860, ZA: 1060, ZB: 1260}, lengths_with: {lubricator=E2: {standard: 153.7,
     ZZ: 161.2, DD: 161.1, KK: 168.6}}}
  - {model: HGW45CC, rail: HGR45, form: flanged, height: 60, width: 120, length: 139.4, body_length: 97,
     clearance: 9.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     flange_thickness: 22, nipple_length: 12.9, dynamic_rating: 103800, static_rating: 146710,
     roll_moment: 1980, pitch_moment: 1550, yaw_moment: 1550, mass: 2.79, seal_lengths: {ZZ: 150.0, DD: 149.4,
     KK: 160.0}, grease_cm3: 17, stiffness: {Z0: 800, ZA: 940, ZB: 1090},
     lengths_with: {lubricator=E2: {standard: 157.2, ZZ: 166.5, DD: 167.2, KK: 176.5}}}
  - {model: HGW45HC, rail: HGR45, form: flanged, height: 60, width: 120, length: 171.2, body_length: 128.8,
     clearance: 9.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     flange_thickness: 22, nipple_length: 12.9, dynamic_rating: 125300, static_rating: 191850,
     roll_moment: 2630, pitch_moment: 2680, yaw_moment: 2680, mass: 3.69, seal_lengths: {ZZ: 181.8, DD: 181.2,
     KK: 191.8}, grease_cm3: 21, stiffness: {Z0: 1020, ZA: 1200, ZB: 1400},
     lengths_with: {lubricator=E2: {standard: 189, ZZ: 198.3, DD: 199, KK: 208.3}}}
  - {model: HGW55CC, rail: HGR55, form: flanged, height: 70, width: 140, length: 166.7, body_length: 117.7,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     flange_thickness: 26.5, nipple_length: 12.9, dynamic_rating: 153200, static_rating: 211230,
     roll_moment: 3690, pitch_moment: 2640, yaw_moment: 2640, mass: 4.52, seal_lengths: {ZZ: 177.1, DD: 177.1,
     KK: 187.5}, grease_cm3: 26, stiffness: {Z0: 950, ZA: 1080, ZB: 1230},
     lengths_with: {lubricator=E2: {standard: 183.9, ZZ: 193.6, DD: 194.3, KK: 204}}}
  - {model: HGW55HC, rail: HGR55, form: flanged, height: 70, width: 140, length: 204.8, body_length: 155.8,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     flange_thickness: 26.5, nipple_length: 12.9, dynamic_rating: 184900, static_rating: 276230,
     roll_moment: 4880, pitch_moment: 4570, yaw_moment: 4570, mass: 5.96, seal_lengths: {ZZ: 215.2, DD: 215.2,
     KK: 225.5}, grease_cm3: 33, stiffness: {Z0: 1210, ZA: 1380, ZB: 1570},
     lengths_with: {lubricator=E2: {standard: 222, ZZ: 231.7, DD: 232.4, KK: 242.1}}}
  - {model: HGW65CC, rail: HGR65, form: flanged, height: 90, width: 170, length: 200.2, body_length: 144.2,
     clearance: 15, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     flange_thickness: 37.5, nipple_length: 12.9, dynamic_rating: 213200, static_rating: 287480,
     roll_moment: 6650, pitch_moment: 4270, yaw_moment: 4270, mass: 9.17, seal_lengths: {ZZ: 208.2, DD: 209.2,
     KK: 217.2}, grease_cm3: 50, stiffness: {Z0: 1080, ZA: 1210, ZB: 1340},
     lengths_with: {lubricator=E2: {standard: 219.2, ZZ: 224.7, DD: 228.2, KK: 233.7}}}
  - {model: HGW65HC, rail: HGR65, form: flanged, height: 90, width: 170, length: 259.6, body_length: 203.6,
     clearance: 15, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     flange_thickness: 37.5, nipple_length: 12.9, dynamic_rating: 277800, static_rating: 420170,
     roll_moment: 9380, pitch_moment: 7380, yaw_moment: 7380, mass: 12.89, seal_lengths: {ZZ: 267.6,
     DD: 268.6, KK: 276.6}, grease_cm3: 61, stiffness: {Z0: 1460, ZA: 1620, ZB: 1800},
     lengths_with: {lubricator=E2: {standard: 278.6, ZZ: 284.1, DD: 287.6, KK: 293.1}}}
