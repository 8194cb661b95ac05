# THK SVS series. Figures from THK's catalog 511RU, pages A1-124 to A1-133 and the general sections.
# Model-transcribed.
format: 1
vendor: THK
series: SVS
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
load_rule: {reverse_ratio: [0.84, 0.84], lateral_ratio: [0.92, 0.85], reverse_lateral_weight: 1.02,
  radial_lateral_weight: 0.935}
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
  - {model: SVS25, size: 25, width: 25, height: 17, pitch: 40, end_distance: 15, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.9, max_length: 3000,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 4, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 15, C1: 11, C0: 10}, level_tolerance: {normal: 91, C1: 60, C0: 49},
     level_tolerance_span: 500, radial_clearance: {normal: [-3, 2], C1: [-6, -3], C0: [-9, -6]}}
  - {model: SVS30, size: 30, width: 28, height: 21, pitch: 80, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 4.2, max_length: 3000,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 20, C1: 15, C0: 14}, level_tolerance: {normal: 119, C1: 77, C0: 63},
     level_tolerance_span: 500, radial_clearance: {normal: [-4, 2], C1: [-8, -4], C0: [-12, -8]}}
  - {model: SVS35, size: 35, width: 34, height: 24.5, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.0, max_length: 3000,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 6, block_shoulder_height: 6,
     parallelism_tolerance: {normal: 25, C1: 18, C0: 15}, level_tolerance: {normal: 147, C1: 105, C0: 84},
     level_tolerance_span: 500, radial_clearance: {normal: [-4, 2], C1: [-8, -4], C0: [-12, -8]}}
  - {model: SVS45, size: 45, width: 45, height: 29, pitch: 105, end_distance: 22.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 9.5, max_length: 3090,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 8, block_shoulder_height: 8,
     parallelism_tolerance: {normal: 30, C1: 20, C0: 18}, level_tolerance: {normal: 175, C1: 119, C0: 98},
     level_tolerance_span: 500, radial_clearance: {normal: [-5, 3], C1: [-10, -5], C0: [-15, -10]}}
  - {model: SVS55, size: 55, width: 53, height: 36.5, pitch: 120, end_distance: 30, hole_diameter: 16,
     counterbore_diameter: 23, counterbore_depth: 20, mass_per_metre: 14, max_length: 3060,
     rail_corner_radius: 1.5, block_corner_radius: 1.5, rail_shoulder_height: 10, block_shoulder_height: 10,
     parallelism_tolerance: {normal: 35, C1: 25, C0: 23}, level_tolerance: {normal: 210, C1: 147, C0: 119},
     level_tolerance_span: 500, radial_clearance: {normal: [-6, 3], C1: [-11, -6], C0: [-16, -11]}}
  - {model: SVS65, size: 65, width: 63, height: 43, pitch: 150, end_distance: 35, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 19.6, max_length: 3000,
     rail_corner_radius: 1.5, block_corner_radius: 1.5, rail_shoulder_height: 10, block_shoulder_height: 10,
     parallelism_tolerance: {normal: 40, C1: 30, C0: 28}, level_tolerance: {normal: 245, C1: 175, C0: 140},
     level_tolerance_span: 500, radial_clearance: {normal: [-8, 3], C1: [-14, -8], C0: [-20, -14]}}
blocks:
  - {model: SVS25R, rail: SVS25, form: square, height: 31, width: 50, length: 82.8, body_length: 61.4,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 32, hole_spacing_along: 35, thread: M6,
     thread_depth: 8, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 37, static_rating: 52.2,
     roll_moment: 0.525, pitch_moment: 0.479, yaw_moment: 0.443, pitch_moment_pair: 2.41,
     yaw_moment_pair: 2.23, mass: 0.4, seal_lengths: {DD: 88, ZZ: 89.2, KK: 94.4, SSHH: 96.8, DDHH: 102.0,
     JJHH: 102.5, TTHH: 107.7}, seal_friction: {SS: 10}, lengths_with: {lubricator=QZ: {UU: 102.8, SS: 102.8,
     DD: 108, ZZ: 108.5, KK: 113.7, SSHH: 116.8, DDHH: 122, JJHH: 122.5, TTHH: 127.7}}}
  - {model: SVS25LR, rail: SVS25, form: square, height: 31, width: 50, length: 102, body_length: 80.6,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 32, hole_spacing_along: 50, thread: M6,
     thread_depth: 8, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 43.7, static_rating: 66.1,
     roll_moment: 0.665, pitch_moment: 0.75, yaw_moment: 0.693, pitch_moment_pair: 3.71,
     yaw_moment_pair: 3.43, mass: 0.5, seal_lengths: {DD: 107.2, ZZ: 108.4, KK: 113.6, SSHH: 116.0,
     DDHH: 121.2, JJHH: 121.7, TTHH: 126.9}, seal_friction: {SS: 10}, note: "The table gives only the spacing
     of the outer holes; any between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 122, SS: 122,
     DD: 127.2, ZZ: 127.7, KK: 132.9, SSHH: 136, DDHH: 141.2, JJHH: 141.7, TTHH: 146.9}}}
  - {model: SVS30R, rail: SVS30, form: square, height: 38, width: 60, length: 98, body_length: 72.1,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 52, static_rating: 70.1,
     roll_moment: 0.798, pitch_moment: 0.722, yaw_moment: 0.667, pitch_moment_pair: 3.86,
     yaw_moment_pair: 3.58, mass: 0.7, seal_lengths: {DD: 104.6, ZZ: 104.4, KK: 111, SSHH: 115.2, DDHH: 121.8,
     JJHH: 120.9, TTHH: 127.5}, seal_friction: {SS: 14}, lengths_with: {lubricator=QZ: {UU: 118, SS: 118,
     DD: 124.6, ZZ: 123.7, KK: 130.3, SSHH: 135.2, DDHH: 141.8, JJHH: 140.9, TTHH: 147.5}}}
  - {model: SVS30LR, rail: SVS30, form: square, height: 38, width: 60, length: 120.5, body_length: 94.6,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 64.4, static_rating: 95.2,
     roll_moment: 1.08, pitch_moment: 1.31, yaw_moment: 1.21, pitch_moment_pair: 6.3, yaw_moment_pair: 5.83,
     mass: 0.9, seal_lengths: {DD: 127.1, ZZ: 126.9, KK: 133.5, SSHH: 137.7, DDHH: 144.3, JJHH: 143.4,
     TTHH: 150.0}, seal_friction: {SS: 14}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 140.5, SS: 140.5, DD: 147.1, ZZ: 146.2,
     KK: 152.8, SSHH: 157.7, DDHH: 164.3, JJHH: 163.4, TTHH: 170}}}
  - {model: SVS35R, rail: SVS35, form: square, height: 44, width: 70, length: 109.5, body_length: 79,
     clearance: 9, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 68.6, static_rating: 88.6,
     roll_moment: 1.2, pitch_moment: 1, yaw_moment: 0.927, pitch_moment_pair: 5.49, yaw_moment_pair: 5.09,
     mass: 1, seal_lengths: {DD: 116.5, ZZ: 117.1, KK: 124.1, SSHH: 126.7, DDHH: 133.7, JJHH: 133.5,
     TTHH: 140.5}, seal_friction: {SS: 18}, lengths_with: {lubricator=QZ: {UU: 139.5, SS: 139.5, DD: 146.5,
     ZZ: 146.3, KK: 153.3, SSHH: 156.7, DDHH: 163.7, JJHH: 163.5, TTHH: 170.5}}}
  - {model: SVS35LR, rail: SVS35, form: square, height: 44, width: 70, length: 135, body_length: 104.5,
     clearance: 9, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 86.1, static_rating: 123,
     roll_moment: 1.67, pitch_moment: 1.88, yaw_moment: 1.73, pitch_moment_pair: 9.15, yaw_moment_pair: 8.46,
     mass: 1.3, seal_lengths: {DD: 142, ZZ: 142.6, KK: 149.6, SSHH: 152.2, DDHH: 159.2, JJHH: 159.0,
     TTHH: 166.0}, seal_friction: {SS: 18}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 165, SS: 165, DD: 172, ZZ: 171.8,
     KK: 178.8, SSHH: 182.2, DDHH: 189.2, JJHH: 189, TTHH: 196}}}
  - {model: SVS45R, rail: SVS45, form: square, height: 52, width: 86, length: 138.2, body_length: 105,
     clearance: 11.6, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 17, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 105, static_rating: 142,
     roll_moment: 2.6, pitch_moment: 2.19, yaw_moment: 2.02, pitch_moment_pair: 10.9, yaw_moment_pair: 10.1,
     mass: 1.8, seal_lengths: {DD: 145.2, ZZ: 146.6, KK: 153.6, SSHH: 158.2, DDHH: 165.2, JJHH: 165.8,
     TTHH: 172.8}, seal_friction: {SS: 22}, lengths_with: {lubricator=QZ: {UU: 168.2, SS: 168.2, DD: 175.2,
     ZZ: 175.8, KK: 182.8, SSHH: 188.2, DDHH: 195.2, JJHH: 195.8, TTHH: 202.8}}}
  - {model: SVS45LR, rail: SVS45, form: square, height: 52, width: 86, length: 171, body_length: 137.8,
     clearance: 11.6, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 17, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 123, static_rating: 178,
     roll_moment: 3.44, pitch_moment: 3.58, yaw_moment: 3.31, pitch_moment_pair: 17.5, yaw_moment_pair: 16.2,
     mass: 2.3, seal_lengths: {DD: 178, ZZ: 179.4, KK: 186.4, SSHH: 191.0, DDHH: 198.0, JJHH: 198.6,
     TTHH: 205.6}, seal_friction: {SS: 22}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 201, SS: 201, DD: 208, ZZ: 208.6,
     KK: 215.6, SSHH: 221, DDHH: 228, JJHH: 228.6, TTHH: 235.6}}}
  - {model: SVS55R, rail: SVS55, form: square, height: 63, width: 100, length: 163.3, body_length: 123.6,
     clearance: 14, side_offset: 23.5, hole_spacing_across: 65, hole_spacing_along: 75, thread: M12,
     thread_depth: 18, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 136, static_rating: 180,
     roll_moment: 3.76, pitch_moment: 3.17, yaw_moment: 2.93, pitch_moment_pair: 16.4, yaw_moment_pair: 15.1,
     mass: 3.3, seal_lengths: {DD: 168.4, ZZ: 169.8, KK: 176.8, SSHH: 182.4, DDHH: 189.4, JJHH: 191.1,
     TTHH: 198.1}, seal_friction: {SS: 26}, lengths_with: {lubricator=QZ: {UU: 201.4, SS: 201.4, DD: 208.4,
     ZZ: 209, KK: 216, SSHH: 222.4, DDHH: 229.4, JJHH: 231.1, TTHH: 238.1}}}
  - {model: SVS55LR, rail: SVS55, form: square, height: 63, width: 100, length: 200.5, body_length: 160.8,
     clearance: 14, side_offset: 23.5, hole_spacing_across: 65, hole_spacing_along: 95, thread: M12,
     thread_depth: 18, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 164, static_rating: 237,
     roll_moment: 4.96, pitch_moment: 5.4, yaw_moment: 4.99, pitch_moment_pair: 26, yaw_moment_pair: 24,
     mass: 4.3, seal_lengths: {DD: 205.6, ZZ: 207, KK: 214, SSHH: 219.6, DDHH: 226.6, JJHH: 228.3,
     TTHH: 235.3}, seal_friction: {SS: 26}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 238.6, SS: 238.6, DD: 245.6, ZZ: 246.2,
     KK: 253.2, SSHH: 259.6, DDHH: 266.6, JJHH: 268.3, TTHH: 275.3}}}
  - {model: SVS65R, rail: SVS65, form: square, height: 75, width: 126, length: 186, body_length: 143.6,
     clearance: 15, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 70, thread: M16,
     thread_depth: 20, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 208, static_rating: 269,
     roll_moment: 6.66, pitch_moment: 5.76, yaw_moment: 5.33, pitch_moment_pair: 27.7, yaw_moment_pair: 25.6,
     mass: 6.0, seal_lengths: {DD: 191.8, ZZ: 194.2, KK: 201.6, SSHH: 208.8, DDHH: 216.2, JJHH: 217.5,
     TTHH: 224.9}, seal_friction: {SS: 31}, lengths_with: {lubricator=QZ: {UU: 224.4, SS: 224.4, DD: 231.8,
     ZZ: 233.1, KK: 240.5, SSHH: 248.8, DDHH: 256.2, JJHH: 257.5, TTHH: 264.9}}}
  - {model: SVS65LR, rail: SVS65, form: square, height: 75, width: 126, length: 246, body_length: 203.6,
     clearance: 15, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 110, thread: M16,
     thread_depth: 20, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 260, static_rating: 370,
     roll_moment: 9.16, pitch_moment: 10.7, yaw_moment: 9.88, pitch_moment_pair: 49.6, yaw_moment_pair: 45.8,
     mass: 8.5, seal_lengths: {DD: 251.8, ZZ: 254.2, KK: 261.6, SSHH: 268.8, DDHH: 276.2, JJHH: 277.5,
     TTHH: 284.9}, seal_friction: {SS: 31}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 284.4, SS: 284.4, DD: 291.8, ZZ: 293.1,
     KK: 300.5, SSHH: 308.8, DDHH: 316.2, JJHH: 317.5, TTHH: 324.9}}}
  - {model: SVS25C, rail: SVS25, form: flanged, height: 31, width: 72, length: 82.8, body_length: 61.4,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 59, hole_spacing_along: 45, thread: M8,
     through_hole: 6.8, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 37, static_rating: 52.2,
     roll_moment: 0.525, pitch_moment: 0.479, yaw_moment: 0.443, pitch_moment_pair: 2.41,
     yaw_moment_pair: 2.23, mass: 0.6, seal_lengths: {DD: 88, ZZ: 89.2, KK: 94.4, SSHH: 96.8, DDHH: 102.0,
     JJHH: 102.5, TTHH: 107.7}, seal_friction: {SS: 10}, lengths_with: {lubricator=QZ: {UU: 102.8, SS: 102.8,
     DD: 108, ZZ: 108.5, KK: 113.7, SSHH: 116.8, DDHH: 122, JJHH: 122.5, TTHH: 127.7}}}
  - {model: SVS25LC, rail: SVS25, form: flanged, height: 31, width: 72, length: 102, body_length: 80.6,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 59, hole_spacing_along: 45, thread: M8,
     through_hole: 6.8, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 43.7, static_rating: 66.1,
     roll_moment: 0.665, pitch_moment: 0.75, yaw_moment: 0.693, pitch_moment_pair: 3.71,
     yaw_moment_pair: 3.43, mass: 0.8, seal_lengths: {DD: 107.2, ZZ: 108.4, KK: 113.6, SSHH: 116.0,
     DDHH: 121.2, JJHH: 121.7, TTHH: 126.9}, seal_friction: {SS: 10}, note: "The table gives only the spacing
     of the outer holes; any between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 122, SS: 122,
     DD: 127.2, ZZ: 127.7, KK: 132.9, SSHH: 136, DDHH: 141.2, JJHH: 141.7, TTHH: 146.9}}}
  - {model: SVS30C, rail: SVS30, form: flanged, height: 38, width: 90, length: 98, body_length: 72.1,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     through_hole: 8.5, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 52, static_rating: 70.1,
     roll_moment: 0.798, pitch_moment: 0.722, yaw_moment: 0.667, pitch_moment_pair: 3.86,
     yaw_moment_pair: 3.58, mass: 1.1, seal_lengths: {DD: 104.6, ZZ: 104.4, KK: 111, SSHH: 115.2, DDHH: 121.8,
     JJHH: 120.9, TTHH: 127.5}, seal_friction: {SS: 14}, lengths_with: {lubricator=QZ: {UU: 118, SS: 118,
     DD: 124.6, ZZ: 123.7, KK: 130.3, SSHH: 135.2, DDHH: 141.8, JJHH: 140.9, TTHH: 147.5}}}
  - {model: SVS30LC, rail: SVS30, form: flanged, height: 38, width: 90, length: 120.5, body_length: 94.6,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     through_hole: 8.5, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 64.4, static_rating: 95.2,
     roll_moment: 1.08, pitch_moment: 1.31, yaw_moment: 1.21, pitch_moment_pair: 6.3, yaw_moment_pair: 5.83,
     mass: 1.5, seal_lengths: {DD: 127.1, ZZ: 126.9, KK: 133.5, SSHH: 137.7, DDHH: 144.3, JJHH: 143.4,
     TTHH: 150.0}, seal_friction: {SS: 14}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 140.5, SS: 140.5, DD: 147.1, ZZ: 146.2,
     KK: 152.8, SSHH: 157.7, DDHH: 164.3, JJHH: 163.4, TTHH: 170}}}
  - {model: SVS35C, rail: SVS35, form: flanged, height: 44, width: 100, length: 109.5, body_length: 79,
     clearance: 9, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     through_hole: 8.5, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 68.6, static_rating: 88.6,
     roll_moment: 1.2, pitch_moment: 1, yaw_moment: 0.927, pitch_moment_pair: 5.49, yaw_moment_pair: 5.09,
     mass: 1.6, seal_lengths: {DD: 116.5, ZZ: 117.1, KK: 124.1, SSHH: 126.7, DDHH: 133.7, JJHH: 133.5,
     TTHH: 140.5}, seal_friction: {SS: 18}, lengths_with: {lubricator=QZ: {UU: 139.5, SS: 139.5, DD: 146.5,
     ZZ: 146.3, KK: 153.3, SSHH: 156.7, DDHH: 163.7, JJHH: 163.5, TTHH: 170.5}}}
  - {model: SVS35LC, rail: SVS35, form: flanged, height: 44, width: 100, length: 135, body_length: 104.5,
     clearance: 9, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     through_hole: 8.5, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 86.1, static_rating: 123,
     roll_moment: 1.67, pitch_moment: 1.88, yaw_moment: 1.73, pitch_moment_pair: 9.15, yaw_moment_pair: 8.46,
     mass: 2, seal_lengths: {DD: 142, ZZ: 142.6, KK: 149.6, SSHH: 152.2, DDHH: 159.2, JJHH: 159.0,
     TTHH: 166.0}, seal_friction: {SS: 18}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 165, SS: 165, DD: 172, ZZ: 171.8,
     KK: 178.8, SSHH: 182.2, DDHH: 189.2, JJHH: 189, TTHH: 196}}}
  - {model: SVS45C, rail: SVS45, form: flanged, height: 52, width: 120, length: 138.2, body_length: 105,
     clearance: 11.6, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     through_hole: 10.5, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 105, static_rating: 142,
     roll_moment: 2.6, pitch_moment: 2.19, yaw_moment: 2.02, pitch_moment_pair: 10.9, yaw_moment_pair: 10.1,
     mass: 2.7, seal_lengths: {DD: 145.2, ZZ: 146.6, KK: 153.6, SSHH: 158.2, DDHH: 165.2, JJHH: 165.8,
     TTHH: 172.8}, seal_friction: {SS: 22}, lengths_with: {lubricator=QZ: {UU: 168.2, SS: 168.2, DD: 175.2,
     ZZ: 175.8, KK: 182.8, SSHH: 188.2, DDHH: 195.2, JJHH: 195.8, TTHH: 202.8}}}
  - {model: SVS45LC, rail: SVS45, form: flanged, height: 52, width: 120, length: 171, body_length: 137.8,
     clearance: 11.6, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     through_hole: 10.5, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 123, static_rating: 178,
     roll_moment: 3.44, pitch_moment: 3.58, yaw_moment: 3.31, pitch_moment_pair: 17.5, yaw_moment_pair: 16.2,
     mass: 3.6, seal_lengths: {DD: 178, ZZ: 179.4, KK: 186.4, SSHH: 191.0, DDHH: 198.0, JJHH: 198.6,
     TTHH: 205.6}, seal_friction: {SS: 22}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 201, SS: 201, DD: 208, ZZ: 208.6,
     KK: 215.6, SSHH: 221, DDHH: 228, JJHH: 228.6, TTHH: 235.6}}}
  - {model: SVS55C, rail: SVS55, form: flanged, height: 63, width: 140, length: 163.3, body_length: 123.6,
     clearance: 14, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     through_hole: 12.5, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 136, static_rating: 180,
     roll_moment: 3.76, pitch_moment: 3.17, yaw_moment: 2.93, pitch_moment_pair: 16.4, yaw_moment_pair: 15.1,
     mass: 4.5, seal_lengths: {DD: 168.4, ZZ: 169.8, KK: 176.8, SSHH: 182.4, DDHH: 189.4, JJHH: 191.1,
     TTHH: 198.1}, seal_friction: {SS: 26}, lengths_with: {lubricator=QZ: {UU: 201.4, SS: 201.4, DD: 208.4,
     ZZ: 209, KK: 216, SSHH: 222.4, DDHH: 229.4, JJHH: 231.1, TTHH: 238.1}}}
  - {model: SVS55LC, rail: SVS55, form: flanged, height: 63, width: 140, length: 200.5, body_length: 160.8,
     clearance: 14, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     through_hole: 12.5, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 164, static_rating: 237,
     roll_moment: 4.96, pitch_moment: 5.4, yaw_moment: 4.99, pitch_moment_pair: 26, yaw_moment_pair: 24,
     mass: 5.9, seal_lengths: {DD: 205.6, ZZ: 207, KK: 214, SSHH: 219.6, DDHH: 226.6, JJHH: 228.3,
     TTHH: 235.3}, seal_friction: {SS: 26}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 238.6, SS: 238.6, DD: 245.6, ZZ: 246.2,
     KK: 253.2, SSHH: 259.6, DDHH: 266.6, JJHH: 268.3, TTHH: 275.3}}}
  - {model: SVS65C, rail: SVS65, form: flanged, height: 75, width: 170, length: 186, body_length: 143.6,
     clearance: 15, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     through_hole: 14.5, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 208, static_rating: 269,
     roll_moment: 6.66, pitch_moment: 5.76, yaw_moment: 5.33, pitch_moment_pair: 27.7, yaw_moment_pair: 25.6,
     mass: 7.8, seal_lengths: {DD: 191.8, ZZ: 194.2, KK: 201.6, SSHH: 208.8, DDHH: 216.2, JJHH: 217.5,
     TTHH: 224.9}, seal_friction: {SS: 31}, lengths_with: {lubricator=QZ: {UU: 224.4, SS: 224.4, DD: 231.8,
     ZZ: 233.1, KK: 240.5, SSHH: 248.8, DDHH: 256.2, JJHH: 257.5, TTHH: 264.9}}}
  - {model: SVS65LC, rail: SVS65, form: flanged, height: 75, width: 170, length: 246, body_length: 203.6,
     clearance: 15, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     through_hole: 14.5, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 260, static_rating: 370,
     roll_moment: 9.16, pitch_moment: 10.7, yaw_moment: 9.88, pitch_moment_pair: 49.6, yaw_moment_pair: 45.8,
     mass: 11.0, seal_lengths: {DD: 251.8, ZZ: 254.2, KK: 261.6, SSHH: 268.8, DDHH: 276.2, JJHH: 277.5,
     TTHH: 284.9}, seal_friction: {SS: 31}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 284.4, SS: 284.4, DD: 291.8, ZZ: 293.1,
     KK: 300.5, SSHH: 308.8, DDHH: 316.2, JJHH: 317.5, TTHH: 324.9}}}
  - {model: SVS35RH, rail: SVS35, form: square, height: 55, width: 70, length: 109.5, body_length: 79,
     clearance: 9, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 68.6, static_rating: 88.6,
     roll_moment: 1.2, pitch_moment: 1, yaw_moment: 0.927, pitch_moment_pair: 5.49, yaw_moment_pair: 5.09,
     mass: 1.5, seal_lengths: {DD: 116.5, ZZ: 117.1, KK: 124.1, SSHH: 126.7, DDHH: 133.7, JJHH: 133.5,
     TTHH: 140.5}, seal_friction: {SS: 18}, lengths_with: {lubricator=QZ: {UU: 139.5, SS: 139.5, DD: 146.5,
     ZZ: 146.3, KK: 153.3, SSHH: 156.7, DDHH: 163.7, JJHH: 163.5, TTHH: 170.5}}}
  - {model: SVS35LRH, rail: SVS35, form: square, height: 55, width: 70, length: 135, body_length: 104.5,
     clearance: 9, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 86.1, static_rating: 123,
     roll_moment: 1.67, pitch_moment: 1.88, yaw_moment: 1.73, pitch_moment_pair: 9.15, yaw_moment_pair: 8.46,
     mass: 2, seal_lengths: {DD: 142, ZZ: 142.6, KK: 149.6, SSHH: 152.2, DDHH: 159.2, JJHH: 159.0,
     TTHH: 166.0}, seal_friction: {SS: 18}, lengths_with: {lubricator=QZ: {UU: 165, SS: 165, DD: 172,
     ZZ: 171.8, KK: 178.8, SSHH: 182.2, DDHH: 189.2, JJHH: 189, TTHH: 196}}}
  - {model: SVS45RH, rail: SVS45, form: square, height: 70, width: 86, length: 138.2, body_length: 105,
     clearance: 11.6, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 17, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 105, static_rating: 142,
     roll_moment: 2.6, pitch_moment: 2.19, yaw_moment: 2.02, pitch_moment_pair: 10.9, yaw_moment_pair: 10.1,
     mass: 3.1, seal_lengths: {DD: 145.2, ZZ: 146.6, KK: 153.6, SSHH: 158.2, DDHH: 165.2, JJHH: 165.8,
     TTHH: 172.8}, seal_friction: {SS: 22}, lengths_with: {lubricator=QZ: {UU: 168.2, SS: 168.2, DD: 175.2,
     ZZ: 175.8, KK: 182.8, SSHH: 188.2, DDHH: 195.2, JJHH: 195.8, TTHH: 202.8}}}
  - {model: SVS45LRH, rail: SVS45, form: square, height: 70, width: 86, length: 171, body_length: 137.8,
     clearance: 11.6, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 17, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 123, static_rating: 178,
     roll_moment: 3.44, pitch_moment: 3.58, yaw_moment: 3.31, pitch_moment_pair: 17.5, yaw_moment_pair: 16.2,
     mass: 4.1, seal_lengths: {DD: 178, ZZ: 179.4, KK: 186.4, SSHH: 191.0, DDHH: 198.0, JJHH: 198.6,
     TTHH: 205.6}, seal_friction: {SS: 22}, lengths_with: {lubricator=QZ: {UU: 201, SS: 201, DD: 208,
     ZZ: 208.6, KK: 215.6, SSHH: 221, DDHH: 228, JJHH: 228.6, TTHH: 235.6}}}
  - {model: SVS55RH, rail: SVS55, form: square, height: 80, width: 100, length: 163.3, body_length: 123.6,
     clearance: 14, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 18, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 136, static_rating: 180,
     roll_moment: 3.76, pitch_moment: 3.17, yaw_moment: 2.93, pitch_moment_pair: 16.4, yaw_moment_pair: 15.1,
     mass: 4.7, seal_lengths: {DD: 168.4, ZZ: 169.8, KK: 176.8, SSHH: 182.4, DDHH: 189.4, JJHH: 191.1,
     TTHH: 198.1}, seal_friction: {SS: 26}, lengths_with: {lubricator=QZ: {UU: 201.4, SS: 201.4, DD: 208.4,
     ZZ: 209, KK: 216, SSHH: 222.4, DDHH: 229.4, JJHH: 231.1, TTHH: 238.1}}}
  - {model: SVS55LRH, rail: SVS55, form: square, height: 80, width: 100, length: 200.5, body_length: 160.8,
     clearance: 14, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 18, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 164, static_rating: 237,
     roll_moment: 4.96, pitch_moment: 5.4, yaw_moment: 4.99, pitch_moment_pair: 26, yaw_moment_pair: 24,
     mass: 6.2, seal_lengths: {DD: 205.6, ZZ: 207, KK: 214, SSHH: 219.6, DDHH: 226.6, JJHH: 228.3,
     TTHH: 235.3}, seal_friction: {SS: 26}, lengths_with: {lubricator=QZ: {UU: 238.6, SS: 238.6, DD: 245.6,
     ZZ: 246.2, KK: 253.2, SSHH: 259.6, DDHH: 266.6, JJHH: 268.3, TTHH: 275.3}}}
  - {model: SVS35CH, rail: SVS35, form: flanged, height: 48, width: 100, length: 109.5, body_length: 79,
     clearance: 9, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     through_hole: 8.5, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 68.6, static_rating: 88.6,
     roll_moment: 1.2, pitch_moment: 1, yaw_moment: 0.927, pitch_moment_pair: 5.49, yaw_moment_pair: 5.09,
     mass: 1.7, seal_lengths: {DD: 116.5, ZZ: 117.1, KK: 124.1, SSHH: 126.7, DDHH: 133.7, JJHH: 133.5,
     TTHH: 140.5}, seal_friction: {SS: 18}, lengths_with: {lubricator=QZ: {UU: 139.5, SS: 139.5, DD: 146.5,
     ZZ: 146.3, KK: 153.3, SSHH: 156.7, DDHH: 163.7, JJHH: 163.5, TTHH: 170.5}}}
  - {model: SVS35LCH, rail: SVS35, form: flanged, height: 48, width: 100, length: 135, body_length: 104.5,
     clearance: 9, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     through_hole: 8.5, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 86.1, static_rating: 123,
     roll_moment: 1.67, pitch_moment: 1.88, yaw_moment: 1.73, pitch_moment_pair: 9.15, yaw_moment_pair: 8.46,
     mass: 2.2, seal_lengths: {DD: 142, ZZ: 142.6, KK: 149.6, SSHH: 152.2, DDHH: 159.2, JJHH: 159.0,
     TTHH: 166.0}, seal_friction: {SS: 18}, lengths_with: {lubricator=QZ: {UU: 165, SS: 165, DD: 172,
     ZZ: 171.8, KK: 178.8, SSHH: 182.2, DDHH: 189.2, JJHH: 189, TTHH: 196}}}
  - {model: SVS45CH, rail: SVS45, form: flanged, height: 60, width: 120, length: 138.2, body_length: 105,
     clearance: 11.6, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     through_hole: 10.5, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 105, static_rating: 142,
     roll_moment: 2.6, pitch_moment: 2.19, yaw_moment: 2.02, pitch_moment_pair: 10.9, yaw_moment_pair: 10.1,
     mass: 3.3, seal_lengths: {DD: 145.2, ZZ: 146.6, KK: 153.6, SSHH: 158.2, DDHH: 165.2, JJHH: 165.8,
     TTHH: 172.8}, seal_friction: {SS: 22}, lengths_with: {lubricator=QZ: {UU: 168.2, SS: 168.2, DD: 175.2,
     ZZ: 175.8, KK: 182.8, SSHH: 188.2, DDHH: 195.2, JJHH: 195.8, TTHH: 202.8}}}
  - {model: SVS45LCH, rail: SVS45, form: flanged, height: 60, width: 120, length: 171, body_length: 137.8,
     clearance: 11.6, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     through_hole: 10.5, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 123, static_rating: 178,
     roll_moment: 3.44, pitch_moment: 3.58, yaw_moment: 3.31, pitch_moment_pair: 17.5, yaw_moment_pair: 16.2,
     mass: 4.3, seal_lengths: {DD: 178, ZZ: 179.4, KK: 186.4, SSHH: 191.0, DDHH: 198.0, JJHH: 198.6,
     TTHH: 205.6}, seal_friction: {SS: 22}, lengths_with: {lubricator=QZ: {UU: 201, SS: 201, DD: 208,
     ZZ: 208.6, KK: 215.6, SSHH: 221, DDHH: 228, JJHH: 228.6, TTHH: 235.6}}}
  - {model: SVS55CH, rail: SVS55, form: flanged, height: 70, width: 140, length: 163.3, body_length: 123.6,
     clearance: 14, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     through_hole: 12.5, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 136, static_rating: 180,
     roll_moment: 3.76, pitch_moment: 3.17, yaw_moment: 2.93, pitch_moment_pair: 16.4, yaw_moment_pair: 15.1,
     mass: 5.1, seal_lengths: {DD: 168.4, ZZ: 169.8, KK: 176.8, SSHH: 182.4, DDHH: 189.4, JJHH: 191.1,
     TTHH: 198.1}, seal_friction: {SS: 26}, lengths_with: {lubricator=QZ: {UU: 201.4, SS: 201.4, DD: 208.4,
     ZZ: 209, KK: 216, SSHH: 222.4, DDHH: 229.4, JJHH: 231.1, TTHH: 238.1}}}
  - {model: SVS55LCH, rail: SVS55, form: flanged, height: 70, width: 140, length: 200.5, body_length: 160.8,
     clearance: 14, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     through_hole: 12.5, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 164, static_rating: 237,
     roll_moment: 4.96, pitch_moment: 5.4, yaw_moment: 4.99, pitch_moment_pair: 26, yaw_moment_pair: 24,
     mass: 6.6, seal_lengths: {DD: 205.6, ZZ: 207, KK: 214, SSHH: 219.6, DDHH: 226.6, JJHH: 228.3,
     TTHH: 235.3}, seal_friction: {SS: 26}, lengths_with: {lubricator=QZ: {UU: 238.6, SS: 238.6, DD: 245.6,
     ZZ: 246.2, KK: 253.2, SSHH: 259.6, DDHH: 266.6, JJHH: 268.3, TTHH: 275.3}}}
