# THK SRN series. Figures from THK's catalog 511RU, pages A1-420 to A1-423 and the general sections.
# Model-transcribed.
format: 1
vendor: THK
series: SRN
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
  middle_hole_spacing: "Our reading of column C2, made without the drawing."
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
  - {when: {lubricator: [QZ]}, allow: {seal: [UU, SS, DD, ZZ, KK, SSHH, DDHH, ZZHH, KKHH]}, source: "p.
     A1-487"}
  - {when: {rail_cover: [Z]}, note: "THK's table of options has no cover strip for SRN, though its sample code
     has. Ask THK before you order.", source: "p. A1-461 and A1-420"}
  - {when: {size: [65], lubricator: [QZ], seal: [ZZHH, KKHH]}, note: "THK prints this block shorter than the
     one without metal scrapers. Ask THK for its length.", source: "p. A1-492"}
order_codes:
  set: "{model}{blocks}{lubricator}{seal}{preload}{block_finish}+{length}L{accuracy}{rail_cover}{jointed}{rail_finish}[-{rails}]"
order_marks: {jointed: T}
unmarked_ends: standard
bolt_torques:  # p. B1-101, for hexagon socket bolts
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
by_size:
  - {rail: {running_parallelism: {P: {200: 2, 250: 2.5, 315: 3, 400: 3.5, 500: 4.5, 630: 5, 800: 6, 1000: 6.5,
     1250: 7.5, 1600: 8, 2000: 8.5, 2500: 9.5, 3090: 11}, SP: {315: 1.5, 400: 2, 500: 2.5, 630: 3, 800: 3.5,
     1000: 4, 1250: 4.5, 1600: 5, 2000: 5.5, 2500: 6, 3090: 6.5}, UP: {315: 1, 500: 1.5, 800: 2, 1000: 2.5,
     1250: 3, 1600: 4, 2000: 4.5, 2500: 5, 3090: 5.5}}}}
  - {sizes: [35], rail: {tolerances: {P: {height: [-40, 0], side_offset: [-30, 0], height_variation: 7,
     side_offset_variation: 7}, SP: {height: [-20, 0], side_offset: [-15, 0], height_variation: 5,
     side_offset_variation: 5}, UP: {height: [-10, 0], side_offset: [-10, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [45, 55], rail: {tolerances: {P: {height: [-50, 0], side_offset: [-40, 0], height_variation: 7,
     side_offset_variation: 7}, SP: {height: [-30, 0], side_offset: [-25, 0], height_variation: 5,
     side_offset_variation: 5}, UP: {height: [-15, 0], side_offset: [-15, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [65], rail: {tolerances: {P: {height: [-50, 0], side_offset: [-50, 0], height_variation: 10,
     side_offset_variation: 10}, SP: {height: [-40, 0], side_offset: [-40, 0], height_variation: 7,
     side_offset_variation: 7}, UP: {height: [-30, 0], side_offset: [-30, 0], height_variation: 5,
     side_offset_variation: 5}}}}
rails:
  - {model: SRN35, size: 35, width: 34, height: 30, pitch: 40, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.9, max_length: 3000,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 5, block_shoulder_height: 6,
     parallelism_tolerance: {normal: 14, C1: 10, C0: 7}, level_tolerance: {normal: 300, C1: 210, C0: 110},
     level_tolerance_span: 1000, radial_clearance: {normal: [-2, -1], C1: [-3, -2], C0: [-5, -3]}}
  - {model: SRN45, size: 45, width: 45, height: 36, pitch: 52.5, end_distance: 22.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 11.3, max_length: 3090,
     rail_corner_radius: 1.5, block_corner_radius: 1.5, rail_shoulder_height: 6, block_shoulder_height: 8,
     parallelism_tolerance: {normal: 17, C1: 13, C0: 9}, level_tolerance: {normal: 300, C1: 210, C0: 110},
     level_tolerance_span: 1000, radial_clearance: {normal: [-2, -1], C1: [-3, -2], C0: [-5, -3]}}
  - {model: SRN55, size: 55, width: 53, height: 43, pitch: 60, end_distance: 30, hole_diameter: 16,
     counterbore_diameter: 23, counterbore_depth: 20, mass_per_metre: 15.8, max_length: 3060,
     rail_corner_radius: 1.5, block_corner_radius: 1.5, rail_shoulder_height: 8, block_shoulder_height: 10,
     parallelism_tolerance: {normal: 21, C1: 14, C0: 11}, level_tolerance: {normal: 300, C1: 210, C0: 110},
     level_tolerance_span: 1000, radial_clearance: {normal: [-2, -1], C1: [-4, -2], C0: [-6, -4]}}
  - {model: SRN65, size: 65, width: 63, height: 49, pitch: 75, end_distance: 35, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 21.3, max_length: 3000,
     rail_corner_radius: 1.5, block_corner_radius: 2, rail_shoulder_height: 8, block_shoulder_height: 10,
     parallelism_tolerance: {normal: 27, C1: 18, C0: 14}, level_tolerance: {normal: 300, C1: 210, C0: 110},
     level_tolerance_span: 1000, radial_clearance: {normal: [-3, -1], C1: [-5, -3], C0: [-8, -5]}}
blocks:
  - {model: SRN35C, rail: SRN35, form: flanged, height: 44, width: 100, length: 125, body_length: 82.2,
     clearance: 6, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, middle_hole_spacing: 52,
     thread: M10, through_hole: 8.5, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 59.1,
     static_rating: 119, roll_moment: 2.39, pitch_moment: 1.66, yaw_moment: 1.66, pitch_moment_pair: 10.1,
     yaw_moment_pair: 10.1, mass: 1.6, seal_lengths: {DD: 132.8, ZZ: 131.4, KK: 139.2, SSHH: 148.6,
     DDHH: 156.4, ZZHH: 151, KKHH: 158.8}, seal_friction: {SS: 30}, lengths_with: {lubricator=QZ: {UU: 155,
     SS: 155, DD: 162.8, ZZ: 163.4, KK: 171.2, SSHH: 178.6, DDHH: 186.4, ZZHH: 181, KKHH: 188.8}}}
  - {model: SRN35LC, rail: SRN35, form: flanged, height: 44, width: 100, length: 155, body_length: 112.2,
     clearance: 6, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, middle_hole_spacing: 52,
     thread: M10, through_hole: 8.5, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 76,
     static_rating: 165, roll_moment: 3.31, pitch_moment: 3.13, yaw_moment: 3.13, pitch_moment_pair: 17,
     yaw_moment_pair: 17, mass: 2, seal_lengths: {DD: 162.8, ZZ: 161.4, KK: 169.2, SSHH: 178.6, DDHH: 186.4,
     ZZHH: 181, KKHH: 188.8}, seal_friction: {SS: 30}, lengths_with: {lubricator=QZ: {UU: 185, SS: 185,
     DD: 192.8, ZZ: 193.4, KK: 201.2, SSHH: 208.6, DDHH: 216.4, ZZHH: 211, KKHH: 218.8}}}
  - {model: SRN45C, rail: SRN45, form: flanged, height: 52, width: 120, length: 155, body_length: 107,
     clearance: 7, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80,
     middle_hole_spacing: 60, thread: M12, through_hole: 10.5, nipple_part: B-M6F, nipple_length: 12,
     dynamic_rating: 91.9, static_rating: 192, roll_moment: 4.98, pitch_moment: 3.49, yaw_moment: 3.49,
     pitch_moment_pair: 20, yaw_moment_pair: 20, mass: 3, seal_lengths: {DD: 164.2, ZZ: 162.2, KK: 171.4,
     SSHH: 182, DDHH: 191.2, ZZHH: 185.2, KKHH: 194.4}, seal_friction: {SS: 30},
     lengths_with: {lubricator=QZ: {UU: 185, SS: 185, DD: 194.2, ZZ: 194.2, KK: 203.4, SSHH: 212, DDHH: 221.2,
     ZZHH: 215.2, KKHH: 224.5}}}
  - {model: SRN45LC, rail: SRN45, form: flanged, height: 52, width: 120, length: 190, body_length: 142,
     clearance: 7, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80,
     middle_hole_spacing: 60, thread: M12, through_hole: 10.5, nipple_part: B-M6F, nipple_length: 12,
     dynamic_rating: 115, static_rating: 256, roll_moment: 6.64, pitch_moment: 6.13, yaw_moment: 6.13,
     pitch_moment_pair: 32.2, yaw_moment_pair: 32.2, mass: 3.6, seal_lengths: {DD: 199.2, ZZ: 197.2,
     KK: 206.4, SSHH: 217, DDHH: 226.2, ZZHH: 220.2, KKHH: 229.4}, seal_friction: {SS: 30},
     lengths_with: {lubricator=QZ: {UU: 220, SS: 220, DD: 229.2, ZZ: 229.2, KK: 238.4, SSHH: 247, DDHH: 256.2,
     ZZHH: 250.2, KKHH: 259.4}}}
  - {model: SRN55C, rail: SRN55, form: flanged, height: 63, width: 140, length: 185, body_length: 129,
     clearance: 10, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95,
     middle_hole_spacing: 70, thread: M14, through_hole: 12.5, nipple_part: PT1/8, nipple_length: 16,
     dynamic_rating: 131, static_rating: 266, roll_moment: 8.19, pitch_moment: 5.82, yaw_moment: 5.82,
     pitch_moment_pair: 33, yaw_moment_pair: 33, mass: 4.9, seal_lengths: {DD: 194.2, ZZ: 192.2, KK: 201.4,
     SSHH: 212, DDHH: 221.2, ZZHH: 215.2, KKHH: 224.4}, seal_friction: {SS: 35},
     lengths_with: {lubricator=QZ: {UU: 225, SS: 225, DD: 234.2, ZZ: 234.2, KK: 243.4, SSHH: 252, DDHH: 261.2,
     ZZHH: 255.2, KKHH: 264.4}}}
  - {model: SRN55LC, rail: SRN55, form: flanged, height: 63, width: 140, length: 235, body_length: 179.2,
     clearance: 10, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95,
     middle_hole_spacing: 70, thread: M14, through_hole: 12.5, nipple_part: PT1/8, nipple_length: 16,
     dynamic_rating: 167, static_rating: 366, roll_moment: 11.2, pitch_moment: 10.8, yaw_moment: 10.8,
     pitch_moment_pair: 57, yaw_moment_pair: 57, mass: 6.4, seal_lengths: {DD: 244.2, ZZ: 242.2, KK: 251.4,
     SSHH: 262, DDHH: 271.2, ZZHH: 265.2, KKHH: 274.4}, seal_friction: {SS: 35},
     lengths_with: {lubricator=QZ: {UU: 275, SS: 275, DD: 284.2, ZZ: 284.2, KK: 293.4, SSHH: 302, DDHH: 311.2,
     ZZHH: 305.2, KKHH: 314.4}}}
  - {model: SRN65LC, rail: SRN65, form: flanged, height: 75, width: 170, length: 303, body_length: 229.8,
     clearance: 10, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110,
     middle_hole_spacing: 82, thread: M16, through_hole: 14.5, nipple_part: PT1/8, nipple_length: 16,
     dynamic_rating: 278, static_rating: 599, roll_moment: 22.1, pitch_moment: 22.7, yaw_moment: 22.7,
     pitch_moment_pair: 120, yaw_moment_pair: 120, mass: 12.7, seal_lengths: {DD: 314.2, ZZ: 311.4, KK: 322.6,
     SSHH: 335.4, DDHH: 346.6, ZZHH: 338.6, KKHH: 349.8}, seal_friction: {SS: 40}, note: "The clearance is
     printed as 11.5 mm. Its height less column K, and the table of shoulders, give 10 mm.",
     lengths_with: {lubricator=QZ: {UU: 343, SS: 343, DD: 354.2, ZZ: 354.2, KK: 370.4, SSHH: 380.4,
     DDHH: 391.6, ZZHH: 378.6, KKHH: 389.8}}}
  - {model: SRN35R, rail: SRN35, form: square, height: 44, width: 70, length: 125, body_length: 82.2,
     clearance: 6, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 9, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 59.1, static_rating: 119,
     roll_moment: 2.39, pitch_moment: 1.66, yaw_moment: 1.66, pitch_moment_pair: 10.1, yaw_moment_pair: 10.1,
     mass: 1.1, seal_lengths: {DD: 132.8, ZZ: 131.4, KK: 139.2, SSHH: 148.6, DDHH: 156.4, ZZHH: 151,
     KKHH: 158.8}, seal_friction: {SS: 30}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 155, SS: 155, DD: 162.8, ZZ: 163.4,
     KK: 171.2, SSHH: 178.6, DDHH: 186.4, ZZHH: 181, KKHH: 188.8}}}
  - {model: SRN35LR, rail: SRN35, form: square, height: 44, width: 70, length: 155, body_length: 112.2,
     clearance: 6, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 9, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 76, static_rating: 165,
     roll_moment: 3.31, pitch_moment: 3.13, yaw_moment: 3.13, pitch_moment_pair: 17, yaw_moment_pair: 17,
     mass: 1.4, seal_lengths: {DD: 162.8, ZZ: 161.4, KK: 169.2, SSHH: 178.6, DDHH: 186.4, ZZHH: 181,
     KKHH: 188.8}, seal_friction: {SS: 30}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 185, SS: 185, DD: 192.8, ZZ: 193.4,
     KK: 201.2, SSHH: 208.6, DDHH: 216.4, ZZHH: 211, KKHH: 218.8}}}
  - {model: SRN45R, rail: SRN45, form: square, height: 52, width: 86, length: 155, body_length: 107,
     clearance: 7, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 11, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 91.9, static_rating: 192,
     roll_moment: 4.98, pitch_moment: 3.49, yaw_moment: 3.49, pitch_moment_pair: 20, yaw_moment_pair: 20,
     mass: 1.9, seal_lengths: {DD: 164.2, ZZ: 162.2, KK: 171.4, SSHH: 182, DDHH: 191.2, ZZHH: 185.2,
     KKHH: 194.4}, seal_friction: {SS: 30}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 185, SS: 185, DD: 194.2, ZZ: 194.2,
     KK: 203.4, SSHH: 212, DDHH: 221.2, ZZHH: 215.2, KKHH: 224.5}}}
  - {model: SRN45LR, rail: SRN45, form: square, height: 52, width: 86, length: 190, body_length: 142,
     clearance: 7, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 11, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 115, static_rating: 256,
     roll_moment: 6.64, pitch_moment: 6.13, yaw_moment: 6.13, pitch_moment_pair: 32.2, yaw_moment_pair: 32.2,
     mass: 2.5, seal_lengths: {DD: 199.2, ZZ: 197.2, KK: 206.4, SSHH: 217, DDHH: 226.2, ZZHH: 220.2,
     KKHH: 229.4}, seal_friction: {SS: 30}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 220, SS: 220, DD: 229.2, ZZ: 229.2,
     KK: 238.4, SSHH: 247, DDHH: 256.2, ZZHH: 250.2, KKHH: 259.4}}}
  - {model: SRN55R, rail: SRN55, form: square, height: 63, width: 100, length: 185, body_length: 129,
     clearance: 10, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 13, nipple_part: PT1/8, nipple_length: 16, dynamic_rating: 131, static_rating: 266,
     roll_moment: 8.19, pitch_moment: 5.82, yaw_moment: 5.82, pitch_moment_pair: 33, yaw_moment_pair: 33,
     mass: 3.2, seal_lengths: {DD: 194.2, ZZ: 192.2, KK: 201.4, SSHH: 212, DDHH: 221.2, ZZHH: 215.2,
     KKHH: 224.4}, seal_friction: {SS: 35}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 225, SS: 225, DD: 234.2, ZZ: 234.2,
     KK: 243.4, SSHH: 252, DDHH: 261.2, ZZHH: 255.2, KKHH: 264.4}}}
  - {model: SRN55LR, rail: SRN55, form: square, height: 63, width: 100, length: 235, body_length: 179.2,
     clearance: 10, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 13, nipple_part: PT1/8, nipple_length: 16, dynamic_rating: 167, static_rating: 366,
     roll_moment: 11.2, pitch_moment: 10.8, yaw_moment: 10.8, pitch_moment_pair: 57, yaw_moment_pair: 57,
     mass: 4.5, seal_lengths: {DD: 244.2, ZZ: 242.2, KK: 251.4, SSHH: 262, DDHH: 271.2, ZZHH: 265.2,
     KKHH: 274.4}, seal_friction: {SS: 35}, note: "The table gives only the spacing of the outer holes; any
     between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 275, SS: 275, DD: 284.2, ZZ: 284.2,
     KK: 293.4, SSHH: 302, DDHH: 311.2, ZZHH: 305.2, KKHH: 314.4}}}
  - {model: SRN65LR, rail: SRN65, form: square, height: 75, width: 126, length: 303, body_length: 229.8,
     clearance: 10, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 120, thread: M16,
     thread_depth: 16, nipple_part: PT1/8, nipple_length: 16, dynamic_rating: 278, static_rating: 599,
     roll_moment: 22.1, pitch_moment: 22.7, yaw_moment: 22.7, pitch_moment_pair: 120, yaw_moment_pair: 120,
     mass: 9.4, seal_lengths: {DD: 314.2, ZZ: 311.4, KK: 322.6, SSHH: 335.4, DDHH: 346.6, ZZHH: 338.6,
     KKHH: 349.8}, seal_friction: {SS: 40}, note: "The clearance is printed as 11.5 mm. Its height less column
     K, and the table of shoulders, give 10 mm. The table gives only the spacing of the outer holes; any
     between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 343, SS: 343, DD: 354.2, ZZ: 354.2,
     KK: 370.4, SSHH: 380.4, DDHH: 391.6, ZZHH: 378.6, KKHH: 389.8}}}
