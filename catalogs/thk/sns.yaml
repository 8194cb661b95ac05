# THK SNS series. Figures from an older THK general catalog, pages B-28 to B-41 and the general sections.
# Model-transcribed.
format: 1
vendor: THK
series: SNS
edition: "THK general catalog, older than 511RU"
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: kN, moment: kN*m, tolerance: um, torque: N*cm}
note: >-
  THK publishes no preload forces. The rails' names are ours and are no part of an order code. Seal friction
  is the printed maximum. Friction and the advice on preload come from an older general catalog. Its table of
  lengths with seals starts from other lengths than the dimension table, so it is not used.
load_rule: {reverse_ratio: [0.84, 0.84], lateral_ratio: [0.84, 0.84], reverse_lateral_weight: 1.02,
  radial_lateral_weight: 0.935}
friction_coefficient: 0.003
ours:
  relubrication_months: "Taken from THK's newer catalog 511RU."
  relubrication_km: "Taken from THK's newer catalog 511RU."
  bolt_torques: "Taken from THK's newer catalog 511RU."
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
  lubricator:
    label: Lubricator
    default: none
    choices:
      none: {code: "", text: no lubricator}
      QZ: {text: QZ lubricator, lengthens_block: true, removes_nipple: true}
  rail_cover:
    label: Rail cover
    default: none
    choices:
      none: {code: "", text: no cover}
      Z: {text: steel tape or plate cover}
restrictions:
  - {when: {size: [85]}, allow: {seal: [none, UU, SS, DD, ZZ, KK]}, source: "p. B-224 to B-230"}
order_codes:
  set: "{model}{blocks}{lubricator}{seal}{preload}+{length}L{accuracy}{jointed}{rail_cover}[-{rails}]"
order_marks: {jointed: T}
unmarked_ends: standard
bolt_torques:  # p. B1-101, for hexagon socket bolts
  M5: {steel: 882, cast iron: 588, aluminium: 441}
  M6: {steel: 1370, cast iron: 921, aluminium: 686}
  M8: {steel: 3040, cast iron: 2010, aluminium: 1470}
  M12: {steel: 11800, cast iron: 7840, aluminium: 5880}
  M14: {steel: 15700, cast iron: 10500, aluminium: 7840}
  M16: {steel: 19600, cast iron: 13100, aluminium: 9800}
  M20: {steel: 38200, cast iron: 25500, aluminium: 19100}
  M22: {steel: 51900, cast iron: 34800, aluminium: 26000}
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
  - {sizes: [65, 85], rail: {tolerances: {normal: {height: 80, side_offset: 80, height_variation: 30,
     side_offset_variation: 30}, H: {height: 40, side_offset: 40, height_variation: 20,
     side_offset_variation: 20}, P: {height: [-50, 0], side_offset: [-50, 0], height_variation: 10,
     side_offset_variation: 10}, SP: {height: [-40, 0], side_offset: [-40, 0], height_variation: 7,
     side_offset_variation: 7}, UP: {height: [-30, 0], side_offset: [-30, 0], height_variation: 5,
     side_offset_variation: 5}}}}
rails:
  - {model: SNS25-rail, size: 25, width: 25, height: 17, pitch: 40, end_distance: 15, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 3.1, max_length: 2500,
     rail_corner_radius: 1.5, block_corner_radius: 1.5, rail_shoulder_height: 5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 15, C1: 11, C0: 10}, level_tolerance: {normal: 91, C1: 60, C0: 49},
     level_tolerance_span: 500, radial_clearance: {normal: [-3, 2], C1: [-6, -3], C0: [-9, -6]}}
  - {model: SNS30-rail, size: 30, width: 28, height: 21, pitch: 80, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 4.4, max_length: 3000,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 20, C1: 15, C0: 14}, level_tolerance: {normal: 119, C1: 77, C0: 63},
     level_tolerance_span: 500, radial_clearance: {normal: [-4, 2], C1: [-8, -4], C0: [-12, -8]}}
  - {model: SNS35-rail, size: 35, width: 34, height: 24.5, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.2, max_length: 3000,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 6, block_shoulder_height: 6,
     parallelism_tolerance: {normal: 25, C1: 18, C0: 15}, level_tolerance: {normal: 147, C1: 105, C0: 84},
     level_tolerance_span: 500, radial_clearance: {normal: [-4, 2], C1: [-8, -4], C0: [-12, -8]}}
  - {model: SNS45-rail, size: 45, width: 45, height: 29, pitch: 105, end_distance: 22.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 9.8, max_length: 3090,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 8, block_shoulder_height: 8,
     parallelism_tolerance: {normal: 30, C1: 20, C0: 18}, level_tolerance: {normal: 175, C1: 119, C0: 98},
     level_tolerance_span: 500, radial_clearance: {normal: [-5, 3], C1: [-10, -5], C0: [-15, -10]}}
  - {model: SNS55-rail, size: 55, width: 53, height: 36.5, pitch: 120, end_distance: 30, hole_diameter: 16,
     counterbore_diameter: 23, counterbore_depth: 20, mass_per_metre: 14.5, max_length: 3060,
     rail_corner_radius: 1.5, block_corner_radius: 1.5, rail_shoulder_height: 10, block_shoulder_height: 10,
     parallelism_tolerance: {normal: 35, C1: 25, C0: 23}, level_tolerance: {normal: 210, C1: 147, C0: 119},
     level_tolerance_span: 500, radial_clearance: {normal: [-6, 3], C1: [-11, -6], C0: [-16, -11]}}
  - {model: SNS65-rail, size: 65, width: 63, height: 43, pitch: 150, end_distance: 35, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 20.5, max_length: 3000,
     rail_corner_radius: 1.5, block_corner_radius: 1.5, rail_shoulder_height: 10, block_shoulder_height: 10,
     parallelism_tolerance: {normal: 40, C1: 30, C0: 28}, level_tolerance: {normal: 245, C1: 175, C0: 140},
     level_tolerance_span: 500, radial_clearance: {normal: [-8, 3], C1: [-14, -8], C0: [-20, -14]}}
  - {model: SNS85-rail, size: 85, width: 85, height: 48, pitch: 180, end_distance: 45, hole_diameter: 24,
     counterbore_diameter: 35, counterbore_depth: 28, mass_per_metre: 29.5, max_length: 3000,
     rail_corner_radius: 1.5, block_corner_radius: 1.5, rail_shoulder_height: 14, block_shoulder_height: 14,
     parallelism_tolerance: {normal: 45, C1: 38, C0: 35}, level_tolerance: {normal: 280, C1: 203, C0: 168},
     level_tolerance_span: 500, radial_clearance: {normal: [-13, 4], C1: [-20, -13], C0: [-27, -20]}}
blocks:
  - {model: SNS25R, rail: SNS25-rail, form: square, height: 31, width: 50, length: 83.6, body_length: 62.4,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 32, hole_spacing_along: 35, thread: M6,
     thread_depth: 8, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 37, static_rating: 61,
     roll_moment: 0.648, pitch_moment: 0.544, yaw_moment: 0.504, pitch_moment_pair: 2.88,
     yaw_moment_pair: 2.67, mass: 0.4}
  - {model: SNS25LR, rail: SNS25-rail, form: square, height: 31, width: 50, length: 102.8, body_length: 81.6,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 32, hole_spacing_along: 50, thread: M6,
     thread_depth: 8, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 44, static_rating: 78,
     roll_moment: 0.826, pitch_moment: 0.915, yaw_moment: 0.847, pitch_moment_pair: 4.41,
     yaw_moment_pair: 4.09, mass: 0.6, note: "The table gives only the spacing of the outer holes; any between
     them are not drawn."}
  - {model: SNS30R, rail: SNS30-rail, form: square, height: 38, width: 60, length: 98, body_length: 72.1,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 52, static_rating: 81,
     roll_moment: 0.962, pitch_moment: 0.821, yaw_moment: 0.761, pitch_moment_pair: 4.5,
     yaw_moment_pair: 4.17, mass: 0.7}
  - {model: SNS30LR, rail: SNS30-rail, form: square, height: 38, width: 60, length: 120.5, body_length: 94.6,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 62, static_rating: 106,
     roll_moment: 1.25, pitch_moment: 1.43, yaw_moment: 1.33, pitch_moment_pair: 7.04, yaw_moment_pair: 6.53,
     mass: 0.9, note: "The table gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: SNS35R, rail: SNS35-rail, form: square, height: 44, width: 70, length: 110.3, body_length: 79,
     clearance: 9, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 69, static_rating: 110,
     roll_moment: 1.56, pitch_moment: 1.27, yaw_moment: 1.17, pitch_moment_pair: 6.81, yaw_moment_pair: 6.32,
     mass: 1}
  - {model: SNS35LR, rail: SNS35-rail, form: square, height: 44, width: 70, length: 135.8, body_length: 104.5,
     clearance: 9, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 83, static_rating: 144,
     roll_moment: 2.05, pitch_moment: 2.11, yaw_moment: 1.96, pitch_moment_pair: 10.7, yaw_moment_pair: 10,
     mass: 1.4, note: "The table gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: SNS45R, rail: SNS45-rail, form: square, height: 52, width: 86, length: 139, body_length: 105,
     clearance: 11.5, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 17, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 101, static_rating: 167,
     roll_moment: 3.15, pitch_moment: 2.63, yaw_moment: 2.43, pitch_moment_pair: 12.7, yaw_moment_pair: 11.8,
     mass: 1.9}
  - {model: SNS45LR, rail: SNS45-rail, form: square, height: 52, width: 86, length: 171.8, body_length: 137.8,
     clearance: 11.5, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 17, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 123, static_rating: 222,
     roll_moment: 4.21, pitch_moment: 4.29, yaw_moment: 3.97, pitch_moment_pair: 20.8, yaw_moment_pair: 19.3,
     mass: 2.4, note: "The table gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: SNS55R, rail: SNS55-rail, form: square, height: 63, width: 100, length: 163.3, body_length: 123.6,
     clearance: 14, side_offset: 23.5, hole_spacing_across: 65, hole_spacing_along: 75, thread: M12,
     thread_depth: 18, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 136, static_rating: 225,
     roll_moment: 4.97, pitch_moment: 3.96, yaw_moment: 3.67, pitch_moment_pair: 20.4, yaw_moment_pair: 19,
     mass: 3.1}
  - {model: SNS55LR, rail: SNS55-rail, form: square, height: 63, width: 100, length: 200.5,
     body_length: 160.8, clearance: 14, side_offset: 23.5, hole_spacing_across: 65, hole_spacing_along: 95,
     thread: M12, thread_depth: 18, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 164,
     static_rating: 295, roll_moment: 6.52, pitch_moment: 6.66, yaw_moment: 6.17, pitch_moment_pair: 32.4,
     yaw_moment_pair: 30, mass: 4, note: "The table gives only the spacing of the outer holes; any between
     them are not drawn."}
  - {model: SNS65R, rail: SNS65-rail, form: square, height: 75, width: 126, length: 186.4, body_length: 143.6,
     clearance: 15, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 70, thread: M16,
     thread_depth: 20, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 199, static_rating: 315,
     roll_moment: 8.24, pitch_moment: 6.4, yaw_moment: 5.93, pitch_moment_pair: 32.7, yaw_moment_pair: 30.3,
     mass: 5.6}
  - {model: SNS65LR, rail: SNS65-rail, form: square, height: 75, width: 126, length: 246.4,
     body_length: 203.6, clearance: 15, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 110,
     thread: M16, thread_depth: 20, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 261,
     static_rating: 441, roll_moment: 11.5, pitch_moment: 12.7, yaw_moment: 11.7, pitch_moment_pair: 59.1,
     yaw_moment_pair: 54.8, mass: 8, note: "The table gives only the spacing of the outer holes; any between
     them are not drawn."}
  - {model: SNS85LR, rail: SNS85-rail, form: square, height: 90, width: 156, length: 302.8, body_length: 251,
     clearance: 17, side_offset: 35.5, hole_spacing_across: 100, hole_spacing_along: 140, thread: M18,
     thread_depth: 25, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 422, static_rating: 679,
     roll_moment: 23.7, pitch_moment: 23.9, yaw_moment: 22.1, pitch_moment_pair: 112, yaw_moment_pair: 104,
     mass: 14.8, note: "The table gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: SNS35RH, rail: SNS35-rail, form: square, height: 55, width: 70, length: 110.3, body_length: 79,
     clearance: 9, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 69, static_rating: 110,
     roll_moment: 1.56, pitch_moment: 1.27, yaw_moment: 1.17, pitch_moment_pair: 6.81, yaw_moment_pair: 6.32,
     mass: 1.5}
  - {model: SNS35LRH, rail: SNS35-rail, form: square, height: 55, width: 70, length: 135.8,
     body_length: 104.5, clearance: 9, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72,
     thread: M8, thread_depth: 12, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 83,
     static_rating: 144, roll_moment: 2.05, pitch_moment: 2.11, yaw_moment: 1.96, pitch_moment_pair: 10.7,
     yaw_moment_pair: 10, mass: 2}
  - {model: SNS45RH, rail: SNS45-rail, form: square, height: 70, width: 86, length: 139, body_length: 105,
     clearance: 11.5, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 17, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 101, static_rating: 167,
     roll_moment: 3.15, pitch_moment: 2.63, yaw_moment: 2.43, pitch_moment_pair: 12.7, yaw_moment_pair: 11.8,
     mass: 3.2}
  - {model: SNS45LRH, rail: SNS45-rail, form: square, height: 70, width: 86, length: 171.8,
     body_length: 137.8, clearance: 11.5, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80,
     thread: M10, thread_depth: 17, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 123,
     static_rating: 222, roll_moment: 4.21, pitch_moment: 4.29, yaw_moment: 3.97, pitch_moment_pair: 20.8,
     yaw_moment_pair: 19.3, mass: 4.1}
  - {model: SNS55RH, rail: SNS55-rail, form: square, height: 80, width: 100, length: 163.3,
     body_length: 123.6, clearance: 14, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75,
     thread: M12, thread_depth: 18, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 136,
     static_rating: 225, roll_moment: 4.97, pitch_moment: 3.96, yaw_moment: 3.67, pitch_moment_pair: 20.4,
     yaw_moment_pair: 19, mass: 4.7}
  - {model: SNS55LRH, rail: SNS55-rail, form: square, height: 80, width: 100, length: 200.5,
     body_length: 160.8, clearance: 14, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95,
     thread: M12, thread_depth: 18, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 164,
     static_rating: 295, roll_moment: 6.52, pitch_moment: 6.66, yaw_moment: 6.17, pitch_moment_pair: 32.4,
     yaw_moment_pair: 30, mass: 6.2}
  - {model: SNS25C, rail: SNS25-rail, form: flanged, height: 31, width: 72, length: 83.6, body_length: 62.4,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 59, hole_spacing_along: 45, thread: M8,
     through_hole: 6.8, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 37, static_rating: 61,
     roll_moment: 0.648, pitch_moment: 0.544, yaw_moment: 0.504, pitch_moment_pair: 2.88,
     yaw_moment_pair: 2.67, mass: 0.6}
  - {model: SNS25LC, rail: SNS25-rail, form: flanged, height: 31, width: 72, length: 102.8, body_length: 81.6,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 59, hole_spacing_along: 45, thread: M8,
     through_hole: 6.8, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 44, static_rating: 78,
     roll_moment: 0.826, pitch_moment: 0.915, yaw_moment: 0.847, pitch_moment_pair: 4.41,
     yaw_moment_pair: 4.09, mass: 0.8, note: "The table gives only the spacing of the outer holes; any between
     them are not drawn."}
  - {model: SNS30C, rail: SNS30-rail, form: flanged, height: 38, width: 90, length: 98, body_length: 72.1,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     through_hole: 8.5, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 52, static_rating: 81,
     roll_moment: 0.962, pitch_moment: 0.821, yaw_moment: 0.761, pitch_moment_pair: 4.5,
     yaw_moment_pair: 4.17, mass: 1}
  - {model: SNS30LC, rail: SNS30-rail, form: flanged, height: 38, width: 90, length: 120.5, body_length: 94.6,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     through_hole: 8.5, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 62, static_rating: 106,
     roll_moment: 1.25, pitch_moment: 1.43, yaw_moment: 1.33, pitch_moment_pair: 7.04, yaw_moment_pair: 6.53,
     mass: 1.3, note: "The table gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: SNS35C, rail: SNS35-rail, form: flanged, height: 44, width: 100, length: 110.3, body_length: 79,
     clearance: 9, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     through_hole: 8.5, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 69, static_rating: 110,
     roll_moment: 1.56, pitch_moment: 1.27, yaw_moment: 1.17, pitch_moment_pair: 6.81, yaw_moment_pair: 6.32,
     mass: 1.5}
  - {model: SNS35LC, rail: SNS35-rail, form: flanged, height: 44, width: 100, length: 135.8,
     body_length: 104.5, clearance: 9, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62,
     thread: M10, through_hole: 8.5, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 83,
     static_rating: 144, roll_moment: 2.05, pitch_moment: 2.11, yaw_moment: 1.96, pitch_moment_pair: 10.7,
     yaw_moment_pair: 10, mass: 2, note: "The table gives only the spacing of the outer holes; any between
     them are not drawn."}
  - {model: SNS45C, rail: SNS45-rail, form: flanged, height: 52, width: 120, length: 139, body_length: 105,
     clearance: 11.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     through_hole: 10.5, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 101, static_rating: 167,
     roll_moment: 3.15, pitch_moment: 2.63, yaw_moment: 2.43, pitch_moment_pair: 12.7, yaw_moment_pair: 11.8,
     mass: 2.3}
  - {model: SNS45LC, rail: SNS45-rail, form: flanged, height: 52, width: 120, length: 171.8,
     body_length: 137.8, clearance: 11.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80,
     thread: M12, through_hole: 10.5, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 123,
     static_rating: 222, roll_moment: 4.21, pitch_moment: 4.29, yaw_moment: 3.97, pitch_moment_pair: 20.8,
     yaw_moment_pair: 19.3, mass: 3.4, note: "The table gives only the spacing of the outer holes; any between
     them are not drawn."}
  - {model: SNS55C, rail: SNS55-rail, form: flanged, height: 63, width: 140, length: 163.3,
     body_length: 123.6, clearance: 14, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95,
     thread: M14, through_hole: 12.5, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 136,
     static_rating: 225, roll_moment: 4.97, pitch_moment: 3.96, yaw_moment: 3.67, pitch_moment_pair: 20.4,
     yaw_moment_pair: 19, mass: 3.6}
  - {model: SNS55LC, rail: SNS55-rail, form: flanged, height: 63, width: 140, length: 200.5,
     body_length: 160.8, clearance: 14, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95,
     thread: M14, through_hole: 12.5, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 164,
     static_rating: 295, roll_moment: 6.52, pitch_moment: 6.66, yaw_moment: 6.17, pitch_moment_pair: 32.4,
     yaw_moment_pair: 30, mass: 5.5, note: "The table gives only the spacing of the outer holes; any between
     them are not drawn."}
  - {model: SNS65C, rail: SNS65-rail, form: flanged, height: 75, width: 170, length: 186.4,
     body_length: 143.6, clearance: 15, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110,
     thread: M16, through_hole: 14.5, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 199,
     static_rating: 315, roll_moment: 8.24, pitch_moment: 6.4, yaw_moment: 5.93, pitch_moment_pair: 32.7,
     yaw_moment_pair: 30.3, mass: 7.4}
  - {model: SNS65LC, rail: SNS65-rail, form: flanged, height: 75, width: 170, length: 246.4,
     body_length: 203.6, clearance: 15, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110,
     thread: M16, through_hole: 14.5, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 261,
     static_rating: 441, roll_moment: 11.5, pitch_moment: 12.7, yaw_moment: 11.7, pitch_moment_pair: 59.1,
     yaw_moment_pair: 54.8, mass: 10.5, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn."}
  - {model: SNS85LC, rail: SNS85-rail, form: flanged, height: 90, width: 215, length: 302.8, body_length: 251,
     clearance: 17, side_offset: 65, hole_spacing_across: 185, hole_spacing_along: 140, thread: M20,
     through_hole: 17.6, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 422, static_rating: 679,
     roll_moment: 23.7, pitch_moment: 23.9, yaw_moment: 22.1, pitch_moment_pair: 112, yaw_moment_pair: 104,
     mass: 20.0, note: "The table gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: SNS35CH, rail: SNS35-rail, form: flanged, height: 48, width: 100, length: 110.3, body_length: 79,
     clearance: 9, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     through_hole: 8.5, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 69, static_rating: 110,
     roll_moment: 1.56, pitch_moment: 1.27, yaw_moment: 1.17, pitch_moment_pair: 6.81, yaw_moment_pair: 6.32,
     mass: 1.7}
  - {model: SNS35LCH, rail: SNS35-rail, form: flanged, height: 48, width: 100, length: 135.8,
     body_length: 104.5, clearance: 9, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62,
     thread: M10, through_hole: 8.5, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 83,
     static_rating: 144, roll_moment: 2.05, pitch_moment: 2.11, yaw_moment: 1.96, pitch_moment_pair: 10.7,
     yaw_moment_pair: 10, mass: 2.2}
  - {model: SNS45CH, rail: SNS45-rail, form: flanged, height: 60, width: 120, length: 139, body_length: 105,
     clearance: 11.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     through_hole: 10.5, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 101, static_rating: 167,
     roll_moment: 3.15, pitch_moment: 2.63, yaw_moment: 2.43, pitch_moment_pair: 12.7, yaw_moment_pair: 11.8,
     mass: 3}
  - {model: SNS45LCH, rail: SNS45-rail, form: flanged, height: 60, width: 120, length: 171.8,
     body_length: 137.8, clearance: 11.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80,
     thread: M12, through_hole: 10.5, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 123,
     static_rating: 222, roll_moment: 4.21, pitch_moment: 4.29, yaw_moment: 3.97, pitch_moment_pair: 20.8,
     yaw_moment_pair: 19.3, mass: 4.2}
  - {model: SNS55CH, rail: SNS55-rail, form: flanged, height: 70, width: 140, length: 163.3,
     body_length: 123.6, clearance: 14, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95,
     thread: M14, through_hole: 12.5, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 136,
     static_rating: 225, roll_moment: 4.97, pitch_moment: 3.96, yaw_moment: 3.67, pitch_moment_pair: 20.4,
     yaw_moment_pair: 19, mass: 4.4}
  - {model: SNS55LCH, rail: SNS55-rail, form: flanged, height: 70, width: 140, length: 200.5,
     body_length: 160.8, clearance: 14, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95,
     thread: M14, through_hole: 12.5, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 164,
     static_rating: 295, roll_moment: 6.52, pitch_moment: 6.66, yaw_moment: 6.17, pitch_moment_pair: 32.4,
     yaw_moment_pair: 30, mass: 6.5}
