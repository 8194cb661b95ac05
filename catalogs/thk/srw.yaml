# THK SRW series. Figures from THK's catalog 511RU, pages A1-430 to A1-431 and the general sections.
# Model-transcribed.
format: 1
vendor: THK
series: SRW
edition: THK 511RU
rolling_element: roller
rating_basis_km: 100
profile: standard
units: {force: kN, moment: kN*m, tolerance: um, torque: N*cm}
note: >-
  THK publishes no preload forces. The rails' names are ours and are no part of an order code. Seal friction
  is the printed maximum. Friction and the advice on preload come from an older general catalog. The older
  catalog prints the F of a treated surface last for block and rail, in a code without other symbols, and asks
  for a higher safety factor where the raceways are treated.
load_rule: {smaller_share: 1}
friction_coefficient: 0.002
ours:
  nipple_length: "Our reading of column E, made without the drawing."
  inner_hole_spacing_across: "Our reading of column B1 and of the count of 8 or 12 holes, made without the
    drawing."
  level_tolerance: "Printed as a factor times the rail span; worked out for 1000 mm."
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
    default: P
    choices:
      P: {text: precision}
      SP: {text: super precision}
      UP: {text: ultra precision}
  seal:
    label: Seals
    default: SS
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
  bellows:
    label: Bellows
    ordered_apart: true
    default: none
    choices:
      none: {code: "", text: no bellows}
      fitted: {code: "", text: bellows at both ends of the rail}
restrictions:
  - {when: {size: [130, 150]}, allow: {seal: [none, UU, SS, DD, ZZ, KK]}, source: "p. A1-460"}
  - {when: {lubricator: [QZ]}, allow: {seal: [UU, SS, DD, ZZ, KK, SSHH, DDHH, ZZHH, KKHH]}, source: "p.
     A1-487"}
  - {when: {bellows: [fitted]}, note: "Tell THK that bellows will be fitted, since it machines the rail and
     the blocks for them. Ask THK about their lubrication, and about any orientation but horizontal.",
     source: "p. A1-509"}
  - {when: {size: [100], lubricator: [QZ], seal: [ZZHH, KKHH]}, note: "THK prints this block shorter than the
     one without metal scrapers. Ask THK for its length.", source: "p. A1-492"}
order_codes:
  set: "{model}{blocks}{lubricator}{seal}{preload}{block_finish}+{length}L{accuracy}{jointed}{rail_finish}[-{rails}]"
order_marks: {jointed: T}
unmarked_ends: standard
bolt_torques:  # p. B1-101, for hexagon socket bolts
  M10: {steel: 6760, cast iron: 4510, aluminium: 3330}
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
by_size:
  - {rail: {running_parallelism: {P: {200: 2, 250: 2.5, 315: 3, 400: 3.5, 500: 4.5, 630: 5, 800: 6, 1000: 6.5,
     1250: 7.5, 1600: 8, 2000: 8.5, 2500: 9.5, 3090: 11}, SP: {315: 1.5, 400: 2, 500: 2.5, 630: 3, 800: 3.5,
     1000: 4, 1250: 4.5, 1600: 5, 2000: 5.5, 2500: 6, 3090: 6.5}, UP: {315: 1, 500: 1.5, 800: 2, 1000: 2.5,
     1250: 3, 1600: 4, 2000: 4.5, 2500: 5, 3090: 5.5}}}}
  - {sizes: [70, 85], rail: {tolerances: {P: {height: [-50, 0], side_offset: [-40, 0], height_variation: 7,
     side_offset_variation: 7}, SP: {height: [-30, 0], side_offset: [-25, 0], height_variation: 5,
     side_offset_variation: 5}, UP: {height: [-15, 0], side_offset: [-15, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [100, 130, 150], rail: {tolerances: {P: {height: [-50, 0], side_offset: [-50, 0],
     height_variation: 10, side_offset_variation: 10}, SP: {height: [-40, 0], side_offset: [-40, 0],
     height_variation: 7, side_offset_variation: 7}, UP: {height: [-30, 0], side_offset: [-30, 0],
     height_variation: 5, side_offset_variation: 5}}}}
rails:
  - {model: SRW70, size: 70, width: 70, height: 37, pitch: 52.5, end_distance: 22.5, hole_diameter: 11,
     counterbore_diameter: 17.5, counterbore_depth: 14, hole_row_spacing: 28, mass_per_metre: 18.6,
     max_length: 3090, rail_corner_radius: 1.5, block_corner_radius: 1.5, rail_shoulder_height: 6,
     block_shoulder_height: 8, parallelism_tolerance: {normal: 13, C1: 9, C0: 7},
     level_tolerance: {normal: 200, C1: 140, C0: 72}, level_tolerance_span: 1000,
     radial_clearance: {normal: [-2, -1], C1: [-3, -2], C0: [-5, -3]},
     bellows: {code: "JSRW70-{closed}/{extended}", width: 125, height: 51, ratio: 7, step: 5}}
  - {model: SRW85, size: 85, width: 85, height: 43, pitch: 60, end_distance: 30, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, hole_row_spacing: 32, mass_per_metre: 26.7,
     max_length: 3060, rail_corner_radius: 1.5, block_corner_radius: 1.5, rail_shoulder_height: 8,
     block_shoulder_height: 10, parallelism_tolerance: {normal: 16, C1: 11, C0: 8},
     level_tolerance: {normal: 200, C1: 140, C0: 72}, level_tolerance_span: 1000,
     radial_clearance: {normal: [-2, -1], C1: [-4, -2], C0: [-6, -4]},
     bellows: {code: "JSRW85-{closed}/{extended}", width: 138, height: 57, ratio: 7, step: 5}}
  - {model: SRW100, size: 100, width: 100, height: 54, pitch: 75, end_distance: 35, hole_diameter: 16,
     counterbore_diameter: 23, counterbore_depth: 20, hole_row_spacing: 38, mass_per_metre: 35.9,
     max_length: 3000, rail_corner_radius: 1.5, block_corner_radius: 2, rail_shoulder_height: 9,
     block_shoulder_height: 10, parallelism_tolerance: {normal: 20, C1: 14, C0: 11},
     level_tolerance: {normal: 200, C1: 140, C0: 72}, level_tolerance_span: 1000,
     radial_clearance: {normal: [-3, -1], C1: [-5, -3], C0: [-8, -5]},
     bellows: {code: "JSRW100-{closed}/{extended}", width: 169, height: 75.5, ratio: 9, step: 5}}
  - {model: SRW130, size: 130, width: 130, height: 71, pitch: 90, end_distance: 45, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, hole_row_spacing: 52, mass_per_metre: 61.0,
     max_length: 3000, rail_corner_radius: 1.5, block_corner_radius: 1.5, rail_shoulder_height: 12,
     block_shoulder_height: 14, parallelism_tolerance: {normal: 26, C1: 18, C0: 14},
     level_tolerance: {normal: 200, C1: 140, C0: 72}, level_tolerance_span: 1000,
     radial_clearance: {normal: [-3, -1], C1: [-7, -3], C0: [-12, -7]},
     bellows: {code: "JSRW130-{closed}/{extended}", width: 220, height: 96, ratio: 9, step: 5}}
  - {model: SRW150, size: 150, width: 150, height: 77, pitch: 105, end_distance: 40, hole_diameter: 24,
     counterbore_diameter: 35, counterbore_depth: 28, hole_row_spacing: 60, mass_per_metre: 74.4,
     max_length: 3000, rail_corner_radius: 2, block_corner_radius: 2, rail_shoulder_height: 12,
     block_shoulder_height: 16, parallelism_tolerance: {normal: 30, C1: 21, C0: 16},
     level_tolerance: {normal: 200, C1: 140, C0: 72}, level_tolerance_span: 1000,
     radial_clearance: {normal: [-3, -1], C1: [-8, -3], C0: [-13, -8]},
     bellows: {code: "JSRW150-{closed}/{extended}", width: 260, height: 114, ratio: 9, step: 5}}
blocks:
  - {model: SRW70LR, rail: SRW70, form: square, height: 70, width: 135, length: 190, body_length: 142,
     clearance: 8, side_offset: 32.5, hole_spacing_across: 115, hole_spacing_along: 80,
     inner_hole_spacing_across: 34, thread: M10, thread_depth: 20, nipple_part: B-PT1/8, nipple_length: 16,
     dynamic_rating: 115, static_rating: 256, roll_moment: 10.2, pitch_moment: 6.13, yaw_moment: 6.13,
     pitch_moment_pair: 32.2, yaw_moment_pair: 32.2, mass: 6.3, seal_lengths: {DD: 199.2, ZZ: 197.2,
     KK: 206.4, SSHH: 217, DDHH: 226.2, ZZHH: 220.2, KKHH: 229.4}, seal_friction: {SS: 32},
     lengths_with: {lubricator=QZ: {UU: 220, SS: 220, DD: 229.2, ZZ: 229.2, KK: 238.4, SSHH: 247, DDHH: 256.2,
     ZZHH: 250.2, KKHH: 259.4}}}
  - {model: SRW85LR, rail: SRW85, form: square, height: 80, width: 165, length: 235, body_length: 179.2,
     clearance: 10, side_offset: 40, hole_spacing_across: 140, hole_spacing_along: 95,
     inner_hole_spacing_across: 40, thread: M12, thread_depth: 19, nipple_part: B-PT1/8, nipple_length: 16,
     dynamic_rating: 167, static_rating: 366, roll_moment: 17.5, pitch_moment: 10.8, yaw_moment: 10.8,
     pitch_moment_pair: 57, yaw_moment_pair: 57, mass: 11.0, seal_lengths: {DD: 244.2, ZZ: 242.2, KK: 251.4,
     SSHH: 262, DDHH: 271.2, ZZHH: 265.2, KKHH: 274.4}, seal_friction: {SS: 37},
     lengths_with: {lubricator=QZ: {UU: 275, SS: 275, DD: 284.2, ZZ: 284.2, KK: 293.4, SSHH: 302, DDHH: 311.2,
     ZZHH: 305.2, KKHH: 314.4}}}
  - {model: SRW100LR, rail: SRW100, form: square, height: 100, width: 200, length: 303, body_length: 229.8,
     clearance: 11.5, side_offset: 50, hole_spacing_across: 172, hole_spacing_along: 110,
     inner_hole_spacing_across: 50, thread: M14, thread_depth: 20, nipple_part: B-PT1/8, nipple_length: 16,
     dynamic_rating: 278, static_rating: 599, roll_moment: 33.9, pitch_moment: 22.7, yaw_moment: 22.7,
     pitch_moment_pair: 120, yaw_moment_pair: 120, mass: 21.6, seal_lengths: {DD: 314.2, ZZ: 311.4, KK: 322.6,
     SSHH: 335.4, DDHH: 346.6, ZZHH: 338.6, KKHH: 349.8}, seal_friction: {SS: 43},
     lengths_with: {lubricator=QZ: {UU: 343, SS: 343, DD: 354.2, ZZ: 354.2, KK: 370.4, SSHH: 380.4,
     DDHH: 391.6, ZZHH: 378.6, KKHH: 389.8}}}
  - {model: SRW130LR, rail: SRW130, form: square, height: 130, width: 260, length: 350, body_length: 250.8,
     clearance: 16, side_offset: 65, hole_spacing_across: 220, hole_spacing_along: 140, holes_along: 3,
     inner_hole_spacing_across: 65, thread: M20, thread_depth: 35, nipple_part: B-PT1/8, nipple_length: 16,
     dynamic_rating: 497, static_rating: 990, roll_moment: 74.2, pitch_moment: 45.3, yaw_moment: 45.3,
     pitch_moment_pair: 239, yaw_moment_pair: 239, mass: 41.7, seal_lengths: {DD: 361.2, ZZ: 361, KK: 372.2},
     seal_friction: {SS: 50}}
  - {model: SRW150LR, rail: SRW150, form: square, height: 150, width: 300, length: 395, body_length: 280.2,
     clearance: 16, side_offset: 75, hole_spacing_across: 260, hole_spacing_along: 200, holes_along: 3,
     inner_hole_spacing_across: 75, thread: M20, thread_depth: 40, nipple_part: B-PT1/4, nipple_length: 16,
     dynamic_rating: 601, static_rating: 1170, roll_moment: 101.6, pitch_moment: 60, yaw_moment: 60,
     pitch_moment_pair: 319, yaw_moment_pair: 319, mass: 65.1, seal_lengths: {DD: 406.2, ZZ: 411, KK: 422.2},
     seal_friction: {SS: 57}}
