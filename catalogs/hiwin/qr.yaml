# HIWIN QR series. Figures from HIWIN's linear guideway catalog G99TE20-1808, pages 177 to 179 and those
# before, model-transcribed.
format: 1
vendor: HIWIN
series: QR
edition: HIWIN G99TE20-1808
rolling_element: roller
rating_basis_km: 100
profile: standard
units: {force: kN, moment: kN*m, torque: N*cm, tolerance: um}
note: >-
  Lengths with seals are without the screws and lips, which add up to 10 mm. Tolerances are those of sets;
  parts sold singly in class P have the same range, centered. The source gives no least end distance for this
  series. C is 23 to 39 % above that of RG, with a lower C0. The tables state 100 km, and QH stands above HG
  in the same way.
load_rule: {smaller_share: 1}
friction_coefficient: 0.003
bolt_torques:
  M5: {steel: 883, cast iron: 588, aluminium: 441}
  M6: {steel: 1373, cast iron: 921, aluminium: 686}
  M8: {steel: 3041, cast iron: 2010, aluminium: 1470}
  M12: {steel: 11772, cast iron: 7840, aluminium: 5880}
ours:
  nipple_length: "Our reading of column G, made without the drawing."
  order_marks: "The source has E for a special rail. We write it for end distances that are not standard."
  flange_thickness: "Our reading of column T1, made without the drawing."
  middle_hole_spacing: "Our reading of column C1, made without the drawing."
  level_tolerance: "Printed as a factor times the rail span; worked out for 1000 mm."
  seal_friction: "Twice the printed maximum for one end seal."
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
  - {when: {sold_as: [block, rail]}, allow: {preload: [Z0, ZA], accuracy: [H, P]}, source: "p. 167"}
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
  - {sizes: [20], rail: {tolerances: {H: {height: 30, side_offset: 30, height_variation: 10,
     side_offset_variation: 10}, P: {height: [-30, 0], side_offset: [-30, 0], height_variation: 6,
     side_offset_variation: 6}, SP: {height: [-15, 0], side_offset: [-15, 0], height_variation: 4,
     side_offset_variation: 4}, UP: {height: [-8, 0], side_offset: [-8, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [25, 30, 35], rail: {tolerances: {H: {height: 40, side_offset: 40, height_variation: 15,
     side_offset_variation: 15}, P: {height: [-40, 0], side_offset: [-40, 0], height_variation: 7,
     side_offset_variation: 7}, SP: {height: [-20, 0], side_offset: [-20, 0], height_variation: 5,
     side_offset_variation: 5}, UP: {height: [-10, 0], side_offset: [-10, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [45], rail: {tolerances: {H: {height: 50, side_offset: 50, height_variation: 15,
     side_offset_variation: 20}, P: {height: [-50, 0], side_offset: [-50, 0], height_variation: 7,
     side_offset_variation: 10}, SP: {height: [-30, 0], side_offset: [-30, 0], height_variation: 5,
     side_offset_variation: 7}, UP: {height: [-20, 0], side_offset: [-20, 0], height_variation: 3,
     side_offset_variation: 5}}}}
  - {sizes: [20], block: {seal_friction: {standard: 4.9}}}
  - {sizes: [25], block: {seal_friction: {standard: 5.48}}}
  - {sizes: [30], block: {seal_friction: {standard: 6.62}}}
  - {sizes: [35], block: {seal_friction: {standard: 7.06}}}
  - {sizes: [45], block: {seal_friction: {standard: 8.42}}}
rails:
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
blocks:
  - {model: QRH20CA, rail: RGR20, form: square, height: 34, width: 44, length: 86, body_length: 57.5,
     clearance: 5, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, thread: M5,
     thread_depth: 8, nipple_length: 5.3, dynamic_rating: 26.3, static_rating: 38.9, roll_moment: 0.591,
     pitch_moment: 0.453, yaw_moment: 0.453, mass: 0.40, seal_lengths: {ZZ: 88.0, DD: 90.4, KK: 92.4},
     note: "The table gives only the spacing of the outer holes; any between them are not drawn.",
     lengths_with: {lubricator=E2: {standard: 102, ZZ: 104, DD: 106.4, KK: 108.4}}}
  - {model: QRH25CA, rail: RGR25, form: square, height: 40, width: 48, length: 97.9, body_length: 66,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 8, nipple_length: 12, dynamic_rating: 38.5, static_rating: 54.4, roll_moment: 0.722,
     pitch_moment: 0.627, yaw_moment: 0.627, mass: 0.60, seal_lengths: {ZZ: 99.9, DD: 102.3, KK: 104.3},
     note: "The table of lengths with seals has 97.7 mm for the standard block. The table gives only the
     spacing of the outer holes; any between them are not drawn.",
     lengths_with: {lubricator=E2: {standard: 114.9, ZZ: 116.9, DD: 119.3, KK: 121.3}}}
  - {model: QRH25HA, rail: RGR25, form: square, height: 40, width: 48, length: 112.9, body_length: 81,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 8, nipple_length: 12, dynamic_rating: 44.7, static_rating: 65.3, roll_moment: 0.867,
     pitch_moment: 0.907, yaw_moment: 0.907, mass: 0.74, seal_lengths: {ZZ: 114.9, DD: 117.3, KK: 119.3},
     note: "The table gives only the spacing of the outer holes; any between them are not drawn.",
     lengths_with: {lubricator=E2: {standard: 129.9, ZZ: 131.9, DD: 134.3, KK: 136.3}}}
  - {model: QRH30CA, rail: RGR30, form: square, height: 45, width: 60, length: 109.8, body_length: 71,
     clearance: 6, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, nipple_length: 12, dynamic_rating: 51.5, static_rating: 73.0, roll_moment: 1.284,
     pitch_moment: 0.945, yaw_moment: 0.945, mass: 0.89, seal_lengths: {ZZ: 112.8, DD: 114.6, KK: 117.6},
     note: "The table gives only the spacing of the outer holes; any between them are not drawn.",
     lengths_with: {lubricator=E2: {standard: 126.8, ZZ: 129.8, DD: 131.6, KK: 134.6}}}
  - {model: QRH30HA, rail: RGR30, form: square, height: 45, width: 60, length: 131.8, body_length: 93,
     clearance: 6, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, nipple_length: 12, dynamic_rating: 64.7, static_rating: 95.8, roll_moment: 1.685,
     pitch_moment: 1.63, yaw_moment: 1.63, mass: 1.15, seal_lengths: {ZZ: 134.8, DD: 136.6, KK: 139.6},
     note: "The table gives only the spacing of the outer holes; any between them are not drawn.",
     lengths_with: {lubricator=E2: {standard: 148.8, ZZ: 151.5, DD: 153.6, KK: 156.6}}}
  - {model: QRH35CA, rail: RGR35, form: square, height: 55, width: 70, length: 124, body_length: 79,
     clearance: 6.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 77.0, static_rating: 94.7, roll_moment: 1.955,
     pitch_moment: 1.331, yaw_moment: 1.331, mass: 1.56, seal_lengths: {ZZ: 127.0, DD: 129.0, KK: 132.0},
     note: "The table gives only the spacing of the outer holes; any between them are not drawn.",
     lengths_with: {lubricator=E2: {standard: 141, ZZ: 144, DD: 146, KK: 149}}}
  - {model: QRH35HA, rail: RGR35, form: square, height: 55, width: 70, length: 151.5, body_length: 106.5,
     clearance: 6.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 95.7, static_rating: 126.3, roll_moment: 2.606,
     pitch_moment: 2.335, yaw_moment: 2.335, mass: 2.04, seal_lengths: {ZZ: 154.5, DD: 156.5, KK: 159.5},
     note: "The table gives only the spacing of the outer holes; any between them are not drawn.",
     lengths_with: {lubricator=E2: {standard: 168.5, ZZ: 171.5, DD: 173.5, KK: 176.5}}}
  - {model: QRH45CA, rail: RGR45, form: square, height: 70, width: 86, length: 153.2, body_length: 106,
     clearance: 8, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 17, nipple_length: 12.9, dynamic_rating: 123.2, static_rating: 156.4, roll_moment: 3.959,
     pitch_moment: 2.666, yaw_moment: 2.666, mass: 3.16, seal_lengths: {ZZ: 156.2, DD: 160.4, KK: 163.4},
     note: "The table gives only the spacing of the outer holes; any between them are not drawn.",
     lengths_with: {lubricator=E2: {standard: 173.7, ZZ: 176.7, DD: 180.9, KK: 183.9}}}
  - {model: QRH45HA, rail: RGR45, form: square, height: 70, width: 86, length: 187, body_length: 139.8,
     clearance: 8, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 17, nipple_length: 12.9, dynamic_rating: 150.8, static_rating: 208.6, roll_moment: 5.278,
     pitch_moment: 4.694, yaw_moment: 4.694, mass: 4.10, seal_lengths: {ZZ: 190.0, DD: 194.2, KK: 197.2},
     note: "The table gives only the spacing of the outer holes; any between them are not drawn.",
     lengths_with: {lubricator=E2: {standard: 207.5, ZZ: 210.5, DD: 214.7, KK: 217.7}}}
  - {model: QRL20CA, rail: RGR20, form: square, height: 30, width: 44, length: 86, body_length: 57.5,
     clearance: 5, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, thread: M5,
     thread_depth: 6, nipple_length: 5.3, dynamic_rating: 26.3, static_rating: 38.9, roll_moment: 0.591,
     pitch_moment: 0.453, yaw_moment: 0.453, mass: 0.32, seal_lengths: {ZZ: 88.0, DD: 90.4, KK: 92.4},
     note: "The table gives only the spacing of the outer holes; any between them are not drawn.",
     lengths_with: {lubricator=E2: {standard: 102, ZZ: 104, DD: 106.4, KK: 108.4}}}
  - {model: QRL25CA, rail: RGR25, form: square, height: 36, width: 48, length: 97.9, body_length: 66,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 8, nipple_length: 12, dynamic_rating: 38.5, static_rating: 54.4, roll_moment: 0.722,
     pitch_moment: 0.627, yaw_moment: 0.627, mass: 0.50, seal_lengths: {ZZ: 99.9, DD: 102.3, KK: 104.3},
     note: "The table of lengths with seals has 97.7 mm for the standard block. The table gives only the
     spacing of the outer holes; any between them are not drawn.",
     lengths_with: {lubricator=E2: {standard: 114.9, ZZ: 116.9, DD: 119.3, KK: 121.3}}}
  - {model: QRL25HA, rail: RGR25, form: square, height: 36, width: 48, length: 112.9, body_length: 81,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 8, nipple_length: 12, dynamic_rating: 44.7, static_rating: 65.3, roll_moment: 0.867,
     pitch_moment: 0.907, yaw_moment: 0.907, mass: 0.62, seal_lengths: {ZZ: 114.9, DD: 117.3, KK: 119.3},
     note: "The table gives only the spacing of the outer holes; any between them are not drawn.",
     lengths_with: {lubricator=E2: {standard: 129.9, ZZ: 131.9, DD: 134.3, KK: 136.3}}}
  - {model: QRL30CA, rail: RGR30, form: square, height: 42, width: 60, length: 109.8, body_length: 71,
     clearance: 6, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, nipple_length: 12, dynamic_rating: 51.5, static_rating: 73.0, roll_moment: 1.284,
     pitch_moment: 0.945, yaw_moment: 0.945, mass: 0.79, seal_lengths: {ZZ: 112.8, DD: 114.6, KK: 117.6},
     note: "The table gives only the spacing of the outer holes; any between them are not drawn.",
     lengths_with: {lubricator=E2: {standard: 126.8, ZZ: 129.8, DD: 131.6, KK: 134.6}}}
  - {model: QRL30HA, rail: RGR30, form: square, height: 42, width: 60, length: 131.8, body_length: 93,
     clearance: 6, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, nipple_length: 12, dynamic_rating: 64.7, static_rating: 95.8, roll_moment: 1.685,
     pitch_moment: 1.63, yaw_moment: 1.63, mass: 1.02, seal_lengths: {ZZ: 134.8, DD: 136.6, KK: 139.6},
     note: "The table gives only the spacing of the outer holes; any between them are not drawn.",
     lengths_with: {lubricator=E2: {standard: 148.8, ZZ: 151.5, DD: 153.6, KK: 156.6}}}
  - {model: QRL35CA, rail: RGR35, form: square, height: 48, width: 70, length: 124, body_length: 79,
     clearance: 6.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 77.0, static_rating: 94.7, roll_moment: 1.955,
     pitch_moment: 1.331, yaw_moment: 1.331, mass: 1.26, seal_lengths: {ZZ: 127.0, DD: 129.0, KK: 132.0},
     note: "The table gives only the spacing of the outer holes; any between them are not drawn.",
     lengths_with: {lubricator=E2: {standard: 141, ZZ: 144, DD: 146, KK: 149}}}
  - {model: QRL35HA, rail: RGR35, form: square, height: 48, width: 70, length: 151.5, body_length: 106.5,
     clearance: 6.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, nipple_length: 12, dynamic_rating: 95.7, static_rating: 126.3, roll_moment: 2.606,
     pitch_moment: 2.335, yaw_moment: 2.335, mass: 1.63, seal_lengths: {ZZ: 154.5, DD: 156.5, KK: 159.5},
     note: "The table gives only the spacing of the outer holes; any between them are not drawn.",
     lengths_with: {lubricator=E2: {standard: 168.5, ZZ: 171.5, DD: 173.5, KK: 176.5}}}
  - {model: QRL45CA, rail: RGR45, form: square, height: 60, width: 86, length: 153.2, body_length: 106,
     clearance: 8, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 17, nipple_length: 12.9, dynamic_rating: 123.2, static_rating: 156.4, roll_moment: 3.959,
     pitch_moment: 2.666, yaw_moment: 2.666, mass: 2.45, seal_lengths: {ZZ: 156.2, DD: 160.4, KK: 163.4},
     note: "The table gives only the spacing of the outer holes; any between them are not drawn.",
     lengths_with: {lubricator=E2: {standard: 173.7, ZZ: 176.7, DD: 180.9, KK: 183.9}}}
  - {model: QRL45HA, rail: RGR45, form: square, height: 60, width: 86, length: 187, body_length: 139.8,
     clearance: 8, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 17, nipple_length: 12.9, dynamic_rating: 150.8, static_rating: 208.6, roll_moment: 5.278,
     pitch_moment: 4.694, yaw_moment: 4.694, mass: 3.17, seal_lengths: {ZZ: 190.0, DD: 194.2, KK: 197.2},
     note: "The table gives only the spacing of the outer holes; any between them are not drawn.",
     lengths_with: {lubricator=E2: {standard: 207.5, ZZ: 210.5, DD: 214.7, KK: 217.7}}}
  - {model: QRW20CC, rail: RGR20, form: flanged, height: 30, width: 63, length: 86, body_length: 57.5,
     clearance: 5, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40,
     middle_hole_spacing: 35, thread: M6, flange_thickness: 10, nipple_length: 5.3, dynamic_rating: 26.3,
     static_rating: 38.9, roll_moment: 0.591, pitch_moment: 0.453, yaw_moment: 0.453, mass: 0.47,
     seal_lengths: {ZZ: 88.0, DD: 90.4, KK: 92.4}, lengths_with: {lubricator=E2: {standard: 102, ZZ: 104,
     DD: 106.4, KK: 108.4}}}
  - {model: QRW25CC, rail: RGR25, form: flanged, height: 36, width: 70, length: 97.9, body_length: 66,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45,
     middle_hole_spacing: 40, thread: M8, flange_thickness: 10, nipple_length: 12, dynamic_rating: 38.5,
     static_rating: 54.4, roll_moment: 0.722, pitch_moment: 0.627, yaw_moment: 0.627, mass: 0.71,
     seal_lengths: {ZZ: 99.9, DD: 102.3, KK: 104.3}, note: "The table of lengths with seals has 97.7 mm for
     the standard block.", lengths_with: {lubricator=E2: {standard: 114.9, ZZ: 116.9, DD: 119.3, KK: 121.3}}}
  - {model: QRW25HC, rail: RGR25, form: flanged, height: 36, width: 70, length: 112.9, body_length: 81,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45,
     middle_hole_spacing: 40, thread: M8, flange_thickness: 10, nipple_length: 12, dynamic_rating: 44.7,
     static_rating: 65.3, roll_moment: 0.867, pitch_moment: 0.907, yaw_moment: 0.907, mass: 0.90,
     seal_lengths: {ZZ: 114.9, DD: 117.3, KK: 119.3}, lengths_with: {lubricator=E2: {standard: 129.9,
     ZZ: 131.9, DD: 134.3, KK: 136.3}}}
  - {model: QRW30CC, rail: RGR30, form: flanged, height: 42, width: 90, length: 109.8, body_length: 71,
     clearance: 6, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, middle_hole_spacing: 44,
     thread: M10, flange_thickness: 10, nipple_length: 12, dynamic_rating: 51.5, static_rating: 73.0,
     roll_moment: 1.284, pitch_moment: 0.945, yaw_moment: 0.945, mass: 1.15, seal_lengths: {ZZ: 112.8,
     DD: 114.6, KK: 117.6}, lengths_with: {lubricator=E2: {standard: 126.8, ZZ: 129.8, DD: 131.6, KK: 134.6}}}
  - {model: QRW30HC, rail: RGR30, form: flanged, height: 42, width: 90, length: 131.8, body_length: 93,
     clearance: 6, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, middle_hole_spacing: 44,
     thread: M10, flange_thickness: 10, nipple_length: 12, dynamic_rating: 64.7, static_rating: 95.8,
     roll_moment: 1.685, pitch_moment: 1.63, yaw_moment: 1.63, mass: 1.51, seal_lengths: {ZZ: 134.8,
     DD: 136.6, KK: 139.6}, lengths_with: {lubricator=E2: {standard: 148.8, ZZ: 151.5, DD: 153.6, KK: 156.6}}}
  - {model: QRW35CC, rail: RGR35, form: flanged, height: 48, width: 100, length: 124, body_length: 79,
     clearance: 6.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62,
     middle_hole_spacing: 52, thread: M10, flange_thickness: 13, nipple_length: 12, dynamic_rating: 77.0,
     static_rating: 94.7, roll_moment: 1.955, pitch_moment: 1.331, yaw_moment: 1.331, mass: 1.74,
     seal_lengths: {ZZ: 127.0, DD: 129.0, KK: 132.0}, lengths_with: {lubricator=E2: {standard: 141, ZZ: 144,
     DD: 146, KK: 149}}}
  - {model: QRW35HC, rail: RGR35, form: flanged, height: 48, width: 100, length: 151.5, body_length: 106.5,
     clearance: 6.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62,
     middle_hole_spacing: 52, thread: M10, flange_thickness: 13, nipple_length: 12, dynamic_rating: 95.7,
     static_rating: 126.3, roll_moment: 2.606, pitch_moment: 2.335, yaw_moment: 2.335, mass: 2.38,
     seal_lengths: {ZZ: 154.5, DD: 156.5, KK: 159.5}, lengths_with: {lubricator=E2: {standard: 168.5,
     ZZ: 171.5, DD: 173.5, KK: 176.5}}}
  - {model: QRW45CC, rail: RGR45, form: flanged, height: 60, width: 120, length: 153.2, body_length: 106,
     clearance: 8, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80,
     middle_hole_spacing: 60, thread: M12, flange_thickness: 15, nipple_length: 12.9, dynamic_rating: 123.2,
     static_rating: 156.4, roll_moment: 3.959, pitch_moment: 2.666, yaw_moment: 2.666, mass: 3.41,
     seal_lengths: {ZZ: 156.2, DD: 160.4, KK: 163.4}, lengths_with: {lubricator=E2: {standard: 173.7,
     ZZ: 176.7, DD: 180.9, KK: 183.9}}}
  - {model: QRW45HC, rail: RGR45, form: flanged, height: 60, width: 120, length: 187, body_length: 139.8,
     clearance: 8, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80,
     middle_hole_spacing: 60, thread: M12, flange_thickness: 15, nipple_length: 12.9, dynamic_rating: 150.8,
     static_rating: 208.6, roll_moment: 5.278, pitch_moment: 4.694, yaw_moment: 4.694, mass: 4.54,
     seal_lengths: {ZZ: 190.0, DD: 194.2, KK: 197.2}, lengths_with: {lubricator=E2: {standard: 207.5,
     ZZ: 210.5, DD: 214.7, KK: 217.7}}}
