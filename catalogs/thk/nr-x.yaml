# THK NR-X series. Figures from THK's catalog 511RU, pages A1-222 to A1-227 and the general sections.
# Model-transcribed.
format: 1
vendor: THK
series: NR-X
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: kN, moment: kN*m, tolerance: um, torque: N*cm}
note: >-
  THK publishes no preload forces. The rails' names are ours and are no part of an order code. Seal friction
  is the printed maximum. Friction and the advice on preload come from an older general catalog. The older
  catalog prints the F of a treated surface last for block and rail, in a code without other symbols, and asks
  for a higher safety factor where the raceways are treated.
load_rule: {reverse_ratio: [0.64, 0.64], lateral_ratio: [0.47, 0.38], reverse_lateral_weight: 1.678}
friction_coefficient: 0.003
ours:
  nipple_length: "Our reading of column E, made without the drawing."
options:
  preload:
    label: Radial clearance
    default: normal
    choices:
      normal: {code: "", text: normal clearance, preload: 0, advice: "two rails, a steady load direction and
        few shocks: packing and welding machines, X and Y axes of general machines"}
      C1: {text: light preload, advice: "one rail, overhung loads, or light loads with high accuracy: robots,
        fast feeders, drilling machines, vertical axes"}
      C0: {text: medium preload, advice: "high rigidity under vibration and shocks: machining centers, lathes,
        milling and boring machines"}
  accuracy:
    label: Accuracy
    default: normal
    choices:
      normal: {code: "", text: normal}
      H: {text: high}
      P: {text: precision}
      SP: {text: super precision}
      UP: {text: ultra precision}
  seal:
    label: Seals
    default: UU
    choices:
      none: {code: "", text: no seals}
      UU: {text: end seals}
      SS: {text: "end, side and any inner seals"}
      DD: {text: SS with double end seals, lengthens_block: true}
      ZZ: {text: SS with metal scrapers, lengthens_block: true}
      KK: {text: "SS with double end seals and metal scrapers", lengthens_block: true}
      SSHH: {text: SS with laminated scrapers, lengthens_block: true}
      DDHH: {text: DD with laminated scrapers, lengthens_block: true}
      ZZHH: {text: ZZ with laminated scrapers, lengthens_block: true}
      KKHH: {text: KK with laminated scrapers, lengthens_block: true}
      JJHH: {text: "end seals, protectors and laminated scrapers", lengthens_block: true}
      TTHH: {text: "double end seals, protectors and laminated scrapers", lengthens_block: true}
  lubricator:
    label: Lubricator
    default: none
    choices:
      none: {code: "", text: no lubricator}
      QZ: {text: QZ lubricator, lengthens_block: true, removes_nipple: true}
  block_finish:
    label: Block surface
    default: standard
    choices:
      standard: {code: "", text: untreated}
      F: {text: "AP-HC, AP-C or AP-CF, as named with the order"}
  rail_finish:
    label: Rail surface
    default: standard
    choices:
      standard: {code: "", text: untreated}
      F: {text: "AP-HC, AP-C or AP-CF, as named with the order"}
restrictions:
  - {when: {lubricator: [QZ]}, allow: {seal: [UU, SS, DD, ZZ, KK, SSHH, DDHH, ZZHH, KKHH, JJHH, TTHH]},
     source: "p. A1-487"}
  - {when: {seal: [ZZHH, KKHH]}, note: "Ask THK for the block's length with these seals. It advises the
     protector, JJHH or TTHH, instead.", source: "p. A1-477, note 2"}
order_codes:
  set: "{model}{blocks}{lubricator}{seal}{preload}{block_finish}+{length}L{accuracy}{jointed}{rail_finish}[-{rails}]"
order_marks: {jointed: T}
unmarked_ends: standard
bolt_torques:  # p. B1-101, for hexagon socket bolts
  M5: {steel: 882, cast iron: 588, aluminium: 441}
  M6: {steel: 1370, cast iron: 921, aluminium: 686}
  M8: {steel: 3040, cast iron: 2010, aluminium: 1470}
  M12: {steel: 11800, cast iron: 7840, aluminium: 5880}
  M14: {steel: 15700, cast iron: 10500, aluminium: 7840}
  M16: {steel: 19600, cast iron: 13100, aluminium: 9800}
relubrication_km: 100  # p. A1-529
relubrication_months: 3
order_advice:  # p. A1-12, A1-16 to A1-24 and A1-455
  orientations: {horizontal: H, inverted: R, wall: K, vertical: V, tilted: T}
  lubricants: {clean room: AFE-CA or AFF grease, vacuum: a fluorinated vacuum grease,
    high temperature: a high-temperature grease, low temperature: AFC grease, high speed: AFA or AFJ grease,
    very short strokes: AFC grease}
  master_rail_mark: KB
  unmarked_accuracy: [normal]
by_size:
  - {rail: {running_parallelism: {normal: {200: 5, 250: 6, 315: 7, 400: 8, 500: 9, 630: 11, 800: 12, 1000: 13,
     1250: 15, 1600: 16, 2000: 18, 2500: 20, 3090: 21}, H: {125: 3, 200: 3.5, 250: 4, 315: 4.5, 400: 5,
     500: 6, 630: 7, 800: 8.5, 1000: 9, 1250: 11, 1600: 12, 2000: 13, 2500: 14, 3090: 16}, P: {200: 2,
     250: 2.5, 315: 3, 400: 3.5, 500: 4.5, 630: 5, 800: 6, 1000: 6.5, 1250: 7.5, 1600: 8, 2000: 8.5,
     2500: 9.5, 3090: 11}, SP: {315: 1.5, 400: 2, 500: 2.5, 630: 3, 800: 3.5, 1000: 4, 1250: 4.5, 1600: 5,
     2000: 5.5, 2500: 6, 3090: 6.5}, UP: {315: 1, 500: 1.5, 800: 2, 1000: 2.5, 1250: 3, 1600: 4, 2000: 4.5,
     2500: 5, 3090: 5.5}}}}
  - {sizes: [25, 30, 35], rail: {tolerances: {normal: {height: 80, side_offset: 70, height_variation: 20,
     side_offset_variation: 25}, H: {height: 40, side_offset: 30, height_variation: 15,
     side_offset_variation: 15}, P: {height: [-40, 0], side_offset: [-30, 0], height_variation: 7,
     side_offset_variation: 7}, SP: {height: [-20, 0], side_offset: [-15, 0], height_variation: 5,
     side_offset_variation: 5}, UP: {height: [-10, 0], side_offset: [-10, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [45, 55], rail: {tolerances: {normal: {height: 80, side_offset: 70, height_variation: 25,
     side_offset_variation: 30}, H: {height: 40, side_offset: 40, height_variation: 15,
     side_offset_variation: 15}, P: {height: [-50, 0], side_offset: [-40, 0], height_variation: 7,
     side_offset_variation: 7}, SP: {height: [-30, 0], side_offset: [-25, 0], height_variation: 5,
     side_offset_variation: 5}, UP: {height: [-15, 0], side_offset: [-15, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [65], rail: {tolerances: {normal: {height: 80, side_offset: 80, height_variation: 30,
     side_offset_variation: 30}, H: {height: 40, side_offset: 40, height_variation: 20,
     side_offset_variation: 20}, P: {height: [-50, 0], side_offset: [-50, 0], height_variation: 10,
     side_offset_variation: 10}, SP: {height: [-40, 0], side_offset: [-40, 0], height_variation: 7,
     side_offset_variation: 7}, UP: {height: [-30, 0], side_offset: [-30, 0], height_variation: 5,
     side_offset_variation: 5}}}}
rails:
  - {model: NR25X, size: 25, width: 25, height: 17, pitch: 40, end_distance: 15, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.9, max_length: 3000,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 4, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 21, C1: 15, C0: 14}, level_tolerance: {normal: 65, C1: 43, C0: 35},
     level_tolerance_span: 500, radial_clearance: {normal: [-3, 2], C1: [-6, -3], C0: [-9, -6]}}
  - {model: NR30X, size: 30, width: 28, height: 21, pitch: 80, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 4.2, max_length: 3000,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 28, C1: 21, C0: 19}, level_tolerance: {normal: 85, C1: 55, C0: 45},
     level_tolerance_span: 500, radial_clearance: {normal: [-4, 2], C1: [-8, -4], C0: [-12, -8]}}
  - {model: NR35X, size: 35, width: 34, height: 24.5, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6, max_length: 3000,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 6, block_shoulder_height: 6,
     parallelism_tolerance: {normal: 35, C1: 25, C0: 21}, level_tolerance: {normal: 105, C1: 75, C0: 60},
     level_tolerance_span: 500, radial_clearance: {normal: [-4, 2], C1: [-8, -4], C0: [-12, -8]}}
  - {model: NR45X, size: 45, width: 45, height: 29, pitch: 105, end_distance: 22.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 9.5, max_length: 3090,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 8, block_shoulder_height: 8,
     parallelism_tolerance: {normal: 42, C1: 28, C0: 25}, level_tolerance: {normal: 125, C1: 85, C0: 70},
     level_tolerance_span: 500, radial_clearance: {normal: [-5, 3], C1: [-10, -5], C0: [-15, -10]}}
  - {model: NR55X, size: 55, width: 53, height: 36.5, pitch: 120, end_distance: 30, hole_diameter: 16,
     counterbore_diameter: 23, counterbore_depth: 20, mass_per_metre: 14, max_length: 3060,
     rail_corner_radius: 1.5, block_corner_radius: 1.5, rail_shoulder_height: 10, block_shoulder_height: 10,
     parallelism_tolerance: {normal: 49, C1: 35, C0: 32}, level_tolerance: {normal: 150, C1: 105, C0: 85},
     level_tolerance_span: 500, radial_clearance: {normal: [-6, 3], C1: [-11, -6], C0: [-16, -11]}}
  - {model: NR65X, size: 65, width: 63, height: 43, pitch: 150, end_distance: 35, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 19.6, max_length: 3000,
     rail_corner_radius: 1.5, block_corner_radius: 1.5, rail_shoulder_height: 10, block_shoulder_height: 10,
     parallelism_tolerance: {normal: 56, C1: 42, C0: 39}, level_tolerance: {normal: 175, C1: 125, C0: 100},
     level_tolerance_span: 500, radial_clearance: {normal: [-8, 3], C1: [-14, -8], C0: [-20, -14]}}
blocks:
  - {model: NR25RX, rail: NR25X, form: square, height: 31, width: 50, length: 82.8, body_length: 61.4,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 32, hole_spacing_along: 35, thread: M6,
     thread_depth: 8, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 37.1, static_rating: 68.1,
     roll_moment: 0.703, pitch_moment: 0.57, yaw_moment: 0.346, pitch_moment_pair: 3.04,
     yaw_moment_pair: 1.84, mass: 0.4, seal_lengths: {DD: 88, ZZ: 89.2, KK: 94.4, SSHH: 96.8, DDHH: 102.0,
     JJHH: 102.5, TTHH: 107.7}, seal_friction: {SS: 10}, lengths_with: {lubricator=QZ: {UU: 102.8, SS: 102.8,
     DD: 108, ZZ: 108.5, KK: 113.7, SSHH: 116.8, DDHH: 122, JJHH: 122.5, TTHH: 127.7}}}
  - {model: NR25LRX, rail: NR25X, form: square, height: 31, width: 50, length: 102, body_length: 80.6,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 32, hole_spacing_along: 50, thread: M6,
     thread_depth: 8, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 45.4, static_rating: 90.8,
     roll_moment: 0.937, pitch_moment: 0.989, yaw_moment: 0.597, pitch_moment_pair: 4.91,
     yaw_moment_pair: 2.95, mass: 0.5, seal_lengths: {DD: 107.2, ZZ: 108.4, KK: 113.6, SSHH: 116.0,
     DDHH: 121.2, JJHH: 121.7, TTHH: 126.9}, seal_friction: {SS: 10}, note: "The table gives only the spacing
     of the outer holes; any between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 122, SS: 122,
     DD: 127.2, ZZ: 127.7, KK: 132.9, SSHH: 136, DDHH: 141.2, JJHH: 141.7, TTHH: 146.9}}}
  - {model: NR30RX, rail: NR30X, form: square, height: 38, width: 60, length: 98, body_length: 72.1,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 54.7, static_rating: 98.1,
     roll_moment: 1.15, pitch_moment: 0.986, yaw_moment: 0.599, pitch_moment_pair: 5.17,
     yaw_moment_pair: 3.13, mass: 0.7, seal_lengths: {DD: 104.6, ZZ: 104.4, KK: 111, SSHH: 115.2, DDHH: 121.8,
     JJHH: 120.9, TTHH: 127.5}, seal_friction: {SS: 14}, lengths_with: {lubricator=QZ: {UU: 118, SS: 118,
     DD: 124.6, ZZ: 123.7, KK: 130.3, SSHH: 135.2, DDHH: 141.8, JJHH: 140.9, TTHH: 147.5}}}
  - {model: NR30LRX, rail: NR30X, form: square, height: 38, width: 60, length: 120.5, body_length: 94.6,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 66.9, static_rating: 130.8,
     roll_moment: 1.53, pitch_moment: 1.71, yaw_moment: 1.03, pitch_moment_pair: 8.34, yaw_moment_pair: 5.02,
     mass: 0.9, seal_lengths: {DD: 127.1, ZZ: 126.9, KK: 133.5, SSHH: 137.7, DDHH: 144.3, JJHH: 143.4,
     TTHH: 150.0}, seal_friction: {SS: 14}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 140.5, SS: 140.5, DD: 147.1, ZZ: 146.2,
     KK: 152.8, SSHH: 157.7, DDHH: 164.3, JJHH: 163.4, TTHH: 170}}}
  - {model: NR35RX, rail: NR35X, form: square, height: 44, width: 70, length: 109.5, body_length: 79,
     clearance: 9, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 72.4, static_rating: 124.6,
     roll_moment: 1.74, pitch_moment: 1.37, yaw_moment: 0.835, pitch_moment_pair: 7.38, yaw_moment_pair: 4.48,
     mass: 1, seal_lengths: {DD: 116.5, ZZ: 117.1, KK: 124.1, SSHH: 126.7, DDHH: 133.7, JJHH: 133.5,
     TTHH: 140.5}, seal_friction: {SS: 18}, lengths_with: {lubricator=QZ: {UU: 139.5, SS: 139.5, DD: 146.5,
     ZZ: 146.3, KK: 153.3, SSHH: 156.7, DDHH: 163.7, JJHH: 163.5, TTHH: 170.5}}}
  - {model: NR35LRX, rail: NR35X, form: square, height: 44, width: 70, length: 135, body_length: 104.5,
     clearance: 9, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 89.6, static_rating: 169.1,
     roll_moment: 2.36, pitch_moment: 2.46, yaw_moment: 1.49, pitch_moment_pair: 12.1, yaw_moment_pair: 7.3,
     mass: 1.3, seal_lengths: {DD: 142, ZZ: 142.6, KK: 149.6, SSHH: 152.2, DDHH: 159.2, JJHH: 159.0,
     TTHH: 166.0}, seal_friction: {SS: 18}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 165, SS: 165, DD: 172, ZZ: 171.8,
     KK: 178.8, SSHH: 182.2, DDHH: 189.2, JJHH: 189, TTHH: 196}}}
  - {model: NR45RX, rail: NR45X, form: square, height: 52, width: 86, length: 138.2, body_length: 105,
     clearance: 11.6, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 17, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 110.2, static_rating: 197.6,
     roll_moment: 3.72, pitch_moment: 2.81, yaw_moment: 1.72, pitch_moment_pair: 14.7, yaw_moment_pair: 8.95,
     mass: 1.8, seal_lengths: {DD: 145.2, ZZ: 146.6, KK: 153.6, SSHH: 158.2, DDHH: 165.2, JJHH: 165.8,
     TTHH: 172.8}, seal_friction: {SS: 22}, lengths_with: {lubricator=QZ: {UU: 168.2, SS: 168.2, DD: 175.2,
     ZZ: 175.8, KK: 182.8, SSHH: 188.2, DDHH: 195.2, JJHH: 195.8, TTHH: 202.8}}}
  - {model: NR45LRX, rail: NR45X, form: square, height: 52, width: 86, length: 171, body_length: 137.8,
     clearance: 11.6, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 17, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 132, static_rating: 255.8,
     roll_moment: 4.81, pitch_moment: 4.87, yaw_moment: 2.94, pitch_moment_pair: 23, yaw_moment_pair: 13.8,
     mass: 2.3, seal_lengths: {DD: 178, ZZ: 179.4, KK: 186.4, SSHH: 191.0, DDHH: 198.0, JJHH: 198.6,
     TTHH: 205.6}, seal_friction: {SS: 22}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 201, SS: 201, DD: 208, ZZ: 208.6,
     KK: 215.6, SSHH: 221, DDHH: 228, JJHH: 228.6, TTHH: 235.6}}}
  - {model: NR55RX, rail: NR55X, form: square, height: 63, width: 100, length: 163.3, body_length: 123.6,
     clearance: 14, side_offset: 23.5, hole_spacing_across: 65, hole_spacing_along: 75, thread: M12,
     thread_depth: 18, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 141.9, static_rating: 250.2,
     roll_moment: 5.37, pitch_moment: 4.22, yaw_moment: 2.56, pitch_moment_pair: 21.8, yaw_moment_pair: 13.2,
     mass: 3.3, seal_lengths: {DD: 168.4, ZZ: 169.8, KK: 176.8, SSHH: 182.4, DDHH: 189.4, JJHH: 191.1,
     TTHH: 198.1}, seal_friction: {SS: 26}, lengths_with: {lubricator=QZ: {UU: 201.4, SS: 201.4, DD: 208.4,
     ZZ: 209, KK: 216, SSHH: 222.4, DDHH: 229.4, JJHH: 231.1, TTHH: 238.1}}}
  - {model: NR55LRX, rail: NR55X, form: square, height: 63, width: 100, length: 200.5, body_length: 160.8,
     clearance: 14, side_offset: 23.5, hole_spacing_across: 65, hole_spacing_along: 95, thread: M12,
     thread_depth: 18, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 175.1, static_rating: 338.4,
     roll_moment: 7.27, pitch_moment: 7.27, yaw_moment: 4.4, pitch_moment_pair: 35.9, yaw_moment_pair: 21.7,
     mass: 4.3, seal_lengths: {DD: 205.6, ZZ: 207, KK: 214, SSHH: 219.6, DDHH: 226.6, JJHH: 228.3,
     TTHH: 235.3}, seal_friction: {SS: 26}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 238.6, SS: 238.6, DD: 245.6, ZZ: 246.2,
     KK: 253.2, SSHH: 259.6, DDHH: 266.6, JJHH: 268.3, TTHH: 275.3}}}
  - {model: NR65RX, rail: NR65X, form: square, height: 75, width: 126, length: 186, body_length: 143.6,
     clearance: 15, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 70, thread: M16,
     thread_depth: 20, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 208.7, static_rating: 351.7,
     roll_moment: 8.94, pitch_moment: 6.87, yaw_moment: 4.16, pitch_moment_pair: 35, yaw_moment_pair: 21.2,
     mass: 6, seal_lengths: {DD: 191.8, ZZ: 194.2, KK: 201.6, SSHH: 208.8, DDHH: 216.2, JJHH: 217.5,
     TTHH: 224.9}, seal_friction: {SS: 31}, lengths_with: {lubricator=QZ: {UU: 224.4, SS: 224.4, DD: 231.8,
     ZZ: 233.1, KK: 240.5, SSHH: 248.8, DDHH: 256.2, JJHH: 257.5, TTHH: 264.9}}}
  - {model: NR65LRX, rail: NR65X, form: square, height: 75, width: 126, length: 246, body_length: 203.6,
     clearance: 15, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 110, thread: M16,
     thread_depth: 20, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 268.9, static_rating: 505.5,
     roll_moment: 12.9, pitch_moment: 13.8, yaw_moment: 8.31, pitch_moment_pair: 65.4, yaw_moment_pair: 39.3,
     mass: 8.5, seal_lengths: {DD: 251.8, ZZ: 254.2, KK: 261.6, SSHH: 268.8, DDHH: 276.2, JJHH: 277.5,
     TTHH: 284.9}, seal_friction: {SS: 31}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 284.4, SS: 284.4, DD: 291.8, ZZ: 293.1,
     KK: 300.5, SSHH: 308.8, DDHH: 316.2, JJHH: 317.5, TTHH: 324.9}}}
  - {model: NR25CX, rail: NR25X, form: flanged, height: 31, width: 72, length: 82.8, body_length: 61.4,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 59, hole_spacing_along: 45, thread: M8,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 37.1, static_rating: 68.1, roll_moment: 0.703,
     pitch_moment: 0.57, yaw_moment: 0.346, pitch_moment_pair: 3.04, yaw_moment_pair: 1.84, mass: 0.6,
     seal_lengths: {DD: 88, ZZ: 89.2, KK: 94.4, SSHH: 96.8, DDHH: 102.0, JJHH: 102.5, TTHH: 107.7},
     seal_friction: {SS: 10}, lengths_with: {lubricator=QZ: {UU: 102.8, SS: 102.8, DD: 108, ZZ: 108.5,
     KK: 113.7, SSHH: 116.8, DDHH: 122, JJHH: 122.5, TTHH: 127.7}}}
  - {model: NR25LCX, rail: NR25X, form: flanged, height: 31, width: 72, length: 102, body_length: 80.6,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 59, hole_spacing_along: 45, thread: M8,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 45.4, static_rating: 90.8, roll_moment: 0.937,
     pitch_moment: 0.989, yaw_moment: 0.597, pitch_moment_pair: 4.91, yaw_moment_pair: 2.95, mass: 0.8,
     seal_lengths: {DD: 107.2, ZZ: 108.4, KK: 113.6, SSHH: 116.0, DDHH: 121.2, JJHH: 121.7, TTHH: 126.9},
     seal_friction: {SS: 10}, note: "The table gives only the spacing of the outer holes; any between them are
     not drawn.", lengths_with: {lubricator=QZ: {UU: 122, SS: 122, DD: 127.2, ZZ: 127.7, KK: 132.9, SSHH: 136,
     DDHH: 141.2, JJHH: 141.7, TTHH: 146.9}}}
  - {model: NR30CX, rail: NR30X, form: flanged, height: 38, width: 90, length: 98, body_length: 72.1,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 54.7, static_rating: 98.1, roll_moment: 1.15,
     pitch_moment: 0.986, yaw_moment: 0.599, pitch_moment_pair: 5.17, yaw_moment_pair: 3.13, mass: 1.1,
     seal_lengths: {DD: 104.6, ZZ: 104.4, KK: 111, SSHH: 115.2, DDHH: 121.8, JJHH: 120.9, TTHH: 127.5},
     seal_friction: {SS: 14}, lengths_with: {lubricator=QZ: {UU: 118, SS: 118, DD: 124.6, ZZ: 123.7,
     KK: 130.3, SSHH: 135.2, DDHH: 141.8, JJHH: 140.9, TTHH: 147.5}}}
  - {model: NR30LCX, rail: NR30X, form: flanged, height: 38, width: 90, length: 120.5, body_length: 94.6,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 66.9, static_rating: 130.8, roll_moment: 1.53,
     pitch_moment: 1.71, yaw_moment: 1.03, pitch_moment_pair: 8.34, yaw_moment_pair: 5.02, mass: 1.5,
     seal_lengths: {DD: 127.1, ZZ: 126.9, KK: 133.5, SSHH: 137.7, DDHH: 144.3, JJHH: 143.4, TTHH: 150.0},
     seal_friction: {SS: 14}, note: "The table gives only the spacing of the outer holes; any between them are
     not drawn.", lengths_with: {lubricator=QZ: {UU: 140.5, SS: 140.5, DD: 147.1, ZZ: 146.2, KK: 152.8,
     SSHH: 157.7, DDHH: 164.3, JJHH: 163.4, TTHH: 170}}}
  - {model: NR35CX, rail: NR35X, form: flanged, height: 44, width: 100, length: 109.5, body_length: 79,
     clearance: 9, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 72.4, static_rating: 124.6, roll_moment: 1.74,
     pitch_moment: 1.37, yaw_moment: 0.835, pitch_moment_pair: 7.38, yaw_moment_pair: 4.48, mass: 1.6,
     seal_lengths: {DD: 116.5, ZZ: 117.1, KK: 124.1, SSHH: 126.7, DDHH: 133.7, JJHH: 133.5, TTHH: 140.5},
     seal_friction: {SS: 18}, lengths_with: {lubricator=QZ: {UU: 139.5, SS: 139.5, DD: 146.5, ZZ: 146.3,
     KK: 153.3, SSHH: 156.7, DDHH: 163.7, JJHH: 163.5, TTHH: 170.5}}}
  - {model: NR35LCX, rail: NR35X, form: flanged, height: 44, width: 100, length: 135, body_length: 104.5,
     clearance: 9, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 89.6, static_rating: 169.1, roll_moment: 2.36,
     pitch_moment: 2.46, yaw_moment: 1.49, pitch_moment_pair: 12.1, yaw_moment_pair: 7.3, mass: 2,
     seal_lengths: {DD: 142, ZZ: 142.6, KK: 149.6, SSHH: 152.2, DDHH: 159.2, JJHH: 159.0, TTHH: 166.0},
     seal_friction: {SS: 18}, note: "The table gives only the spacing of the outer holes; any between them are
     not drawn.", lengths_with: {lubricator=QZ: {UU: 165, SS: 165, DD: 172, ZZ: 171.8, KK: 178.8, SSHH: 182.2,
     DDHH: 189.2, JJHH: 189, TTHH: 196}}}
  - {model: NR45CX, rail: NR45X, form: flanged, height: 52, width: 120, length: 138.2, body_length: 105,
     clearance: 11.6, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 110.2, static_rating: 197.6, roll_moment: 3.72,
     pitch_moment: 2.81, yaw_moment: 1.72, pitch_moment_pair: 14.7, yaw_moment_pair: 8.95, mass: 2.7,
     seal_lengths: {DD: 145.2, ZZ: 146.6, KK: 153.6, SSHH: 158.2, DDHH: 165.2, JJHH: 165.8, TTHH: 172.8},
     seal_friction: {SS: 22}, lengths_with: {lubricator=QZ: {UU: 168.2, SS: 168.2, DD: 175.2, ZZ: 175.8,
     KK: 182.8, SSHH: 188.2, DDHH: 195.2, JJHH: 195.8, TTHH: 202.8}}}
  - {model: NR45LCX, rail: NR45X, form: flanged, height: 52, width: 120, length: 171, body_length: 137.8,
     clearance: 11.6, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 132, static_rating: 255.8, roll_moment: 4.81,
     pitch_moment: 4.87, yaw_moment: 2.94, pitch_moment_pair: 23, yaw_moment_pair: 13.8, mass: 3.6,
     seal_lengths: {DD: 178, ZZ: 179.4, KK: 186.4, SSHH: 191.0, DDHH: 198.0, JJHH: 198.6, TTHH: 205.6},
     seal_friction: {SS: 22}, note: "The table gives only the spacing of the outer holes; any between them are
     not drawn.", lengths_with: {lubricator=QZ: {UU: 201, SS: 201, DD: 208, ZZ: 208.6, KK: 215.6, SSHH: 221,
     DDHH: 228, JJHH: 228.6, TTHH: 235.6}}}
  - {model: NR55CX, rail: NR55X, form: flanged, height: 63, width: 140, length: 163.3, body_length: 123.6,
     clearance: 14, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 141.9, static_rating: 250.2, roll_moment: 5.37,
     pitch_moment: 4.22, yaw_moment: 2.56, pitch_moment_pair: 21.8, yaw_moment_pair: 13.2, mass: 4.5,
     seal_lengths: {DD: 168.4, ZZ: 169.8, KK: 176.8, SSHH: 182.4, DDHH: 189.4, JJHH: 191.1, TTHH: 198.1},
     seal_friction: {SS: 26}, lengths_with: {lubricator=QZ: {UU: 201.4, SS: 201.4, DD: 208.4, ZZ: 209,
     KK: 216, SSHH: 222.4, DDHH: 229.4, JJHH: 231.1, TTHH: 238.1}}}
  - {model: NR55LCX, rail: NR55X, form: flanged, height: 63, width: 140, length: 200.5, body_length: 160.8,
     clearance: 14, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 175.1, static_rating: 338.4, roll_moment: 7.27,
     pitch_moment: 7.27, yaw_moment: 4.4, pitch_moment_pair: 35.9, yaw_moment_pair: 21.7, mass: 5.9,
     seal_lengths: {DD: 205.6, ZZ: 207, KK: 214, SSHH: 219.6, DDHH: 226.6, JJHH: 228.3, TTHH: 235.3},
     seal_friction: {SS: 26}, note: "The table gives only the spacing of the outer holes; any between them are
     not drawn.", lengths_with: {lubricator=QZ: {UU: 238.6, SS: 238.6, DD: 245.6, ZZ: 246.2, KK: 253.2,
     SSHH: 259.6, DDHH: 266.6, JJHH: 268.3, TTHH: 275.3}}}
  - {model: NR65CX, rail: NR65X, form: flanged, height: 75, width: 170, length: 186, body_length: 143.6,
     clearance: 15, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 208.7, static_rating: 351.7, roll_moment: 8.94,
     pitch_moment: 6.87, yaw_moment: 4.16, pitch_moment_pair: 35, yaw_moment_pair: 21.2, mass: 7.8,
     seal_lengths: {DD: 191.8, ZZ: 194.2, KK: 201.6, SSHH: 208.8, DDHH: 216.2, JJHH: 217.5, TTHH: 224.9},
     seal_friction: {SS: 31}, lengths_with: {lubricator=QZ: {UU: 224.4, SS: 224.4, DD: 231.8, ZZ: 233.1,
     KK: 240.5, SSHH: 248.8, DDHH: 256.2, JJHH: 257.5, TTHH: 264.9}}}
  - {model: NR65LCX, rail: NR65X, form: flanged, height: 75, width: 170, length: 246, body_length: 203.6,
     clearance: 15, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 268.9, static_rating: 505.5, roll_moment: 12.9,
     pitch_moment: 13.8, yaw_moment: 8.31, pitch_moment_pair: 65.4, yaw_moment_pair: 39.3, mass: 11,
     seal_lengths: {DD: 251.8, ZZ: 254.2, KK: 261.6, SSHH: 268.8, DDHH: 276.2, JJHH: 277.5, TTHH: 284.9},
     seal_friction: {SS: 31}, note: "The table gives only the spacing of the outer holes; any between them are
     not drawn.", lengths_with: {lubricator=QZ: {UU: 284.4, SS: 284.4, DD: 291.8, ZZ: 293.1, KK: 300.5,
     SSHH: 308.8, DDHH: 316.2, JJHH: 317.5, TTHH: 324.9}}}
