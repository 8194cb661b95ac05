# THK NRS series. Figures from THK's catalog 511RU, pages A1-224 to A1-233 and the general sections.
# Model-transcribed.
format: 1
vendor: THK
series: NRS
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
load_rule: {smaller_share: 1}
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
  bellows:
    label: Bellows
    ordered_apart: true
    default: none
    choices:
      none: {code: "", text: no bellows}
      fitted: {code: "", text: bellows at both ends of the rail}
restrictions:
  - {when: {lubricator: [QZ]}, allow: {seal: [UU, SS, DD, ZZ, KK, SSHH, DDHH, ZZHH, KKHH]}, source: "p.
     A1-487"}
  - {when: {size: [75, 85], lubricator: [QZ]}, note: "THK's table of options has no QZ for this size, though
     its sample code has. Ask THK before you order.", source: "p. A1-459 and A1-230"}
  - {when: {size: [100], seal: [DD, ZZ, KK, SSHH, DDHH, ZZHH, KKHH]}, note: "With these seals, ask THK for a
     side nipple.", source: "p. A1-458, note 8"}
  - {when: {bellows: [fitted]}, note: "Tell THK that bellows will be fitted, since it machines the rail and
     the blocks for them. Ask THK about their lubrication, and about any orientation but horizontal.",
     source: "p. A1-505"}
order_codes:
  set: "{model}{blocks}{lubricator}{seal}{preload}{block_finish}+{length}L{accuracy}{rail_cover}{jointed}{rail_finish}[-{rails}]"
order_marks: {jointed: T}
unmarked_ends: standard
bolt_torques:  # p. B1-101, for hexagon socket bolts
  M20: {steel: 38200, cast iron: 25500, aluminium: 19100}
  M22: {steel: 51900, cast iron: 34800, aluminium: 26000}
  M24: {steel: 65700, cast iron: 44100, aluminium: 32800}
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
  - {sizes: [75, 85, 100], rail: {tolerances: {normal: {height: 80, side_offset: 80, height_variation: 30,
     side_offset_variation: 30}, H: {height: 40, side_offset: 40, height_variation: 20,
     side_offset_variation: 20}, P: {height: [-50, 0], side_offset: [-50, 0], height_variation: 10,
     side_offset_variation: 10}, SP: {height: [-40, 0], side_offset: [-40, 0], height_variation: 7,
     side_offset_variation: 7}, UP: {height: [-30, 0], side_offset: [-30, 0], height_variation: 5,
     side_offset_variation: 5}}}}
rails:
  - {model: NRS75, size: 75, width: 75, height: 44, pitch: 150, end_distance: 40, hole_diameter: 22,
     counterbore_diameter: 32, counterbore_depth: 26, mass_per_metre: 24.6, max_length: 3000,
     rail_corner_radius: 1.5, block_corner_radius: 1.5, rail_shoulder_height: 12, block_shoulder_height: 12,
     parallelism_tolerance: {normal: 43, C1: 34, C0: 31}, level_tolerance: {normal: 263, C1: 189, C0: 154},
     level_tolerance_span: 500, radial_clearance: {normal: [-10, 4], C1: [-17, -10], C0: [-24, -17]},
     bellows: {code: "JN75-{closed}/{extended}", width: 145, height: 64, ratio: 20, step: 5}}
  - {model: NRS85, size: 85, width: 85, height: 48, pitch: 180, end_distance: 45, hole_diameter: 24,
     counterbore_diameter: 35, counterbore_depth: 28, mass_per_metre: 30.5, max_length: 3000,
     rail_corner_radius: 1.5, block_corner_radius: 1.5, rail_shoulder_height: 14, block_shoulder_height: 14,
     parallelism_tolerance: {normal: 45, C1: 38, C0: 35}, level_tolerance: {normal: 280, C1: 203, C0: 168},
     level_tolerance_span: 500, radial_clearance: {normal: [-13, 4], C1: [-20, -13], C0: [-27, -20]},
     bellows: {code: "JN85-{closed}/{extended}", width: 156, height: 70.5, ratio: 20, step: 5}}
  - {model: NRS100, size: 100, width: 100, height: 57, pitch: 210, end_distance: 40, hole_diameter: 26,
     counterbore_diameter: 39, counterbore_depth: 32, mass_per_metre: 42.6, max_length: 3000,
     rail_corner_radius: 2, block_corner_radius: 2, rail_shoulder_height: 16, block_shoulder_height: 16,
     parallelism_tolerance: {normal: 50, C1: 45, C0: 43}, level_tolerance: {normal: 315, C1: 231, C0: 196},
     level_tolerance_span: 500, radial_clearance: {normal: [-14, 4], C1: [-24, -14], C0: [-34, -24]},
     bellows: {code: "JN100-{closed}/{extended}", width: 200, height: 82, ratio: 20, step: 5}}
blocks:
  - {model: NRS75R, rail: NRS75, form: square, height: 83, width: 145, length: 218, body_length: 170.2,
     clearance: 15, side_offset: 35, hole_spacing_across: 95, hole_spacing_along: 80, thread: M18,
     thread_depth: 25, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 212, static_rating: 431,
     roll_moment: 13.4, pitch_moment: 10.6, yaw_moment: 10.6, pitch_moment_pair: 53.8, yaw_moment_pair: 53.8,
     mass: 8.7, seal_lengths: {DD: 229, ZZ: 226.6, KK: 237.6}, seal_friction: {UU: 42}}
  - {model: NRS75LR, rail: NRS75, form: square, height: 83, width: 145, length: 274, body_length: 226.2,
     clearance: 15, side_offset: 35, hole_spacing_across: 95, hole_spacing_along: 130, thread: M18,
     thread_depth: 25, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 278, static_rating: 566,
     roll_moment: 17.6, pitch_moment: 18.6, yaw_moment: 18.6, pitch_moment_pair: 87, yaw_moment_pair: 87,
     mass: 11.6, seal_lengths: {DD: 285, ZZ: 282.6, KK: 293.6}, seal_friction: {UU: 42}, note: "The table
     gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: NRS85R, rail: NRS85, form: square, height: 90, width: 156, length: 246.7, body_length: 194.9,
     clearance: 17, side_offset: 35.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M18,
     thread_depth: 25, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 264, static_rating: 531,
     roll_moment: 18.7, pitch_moment: 14.9, yaw_moment: 14.9, pitch_moment_pair: 75.3, yaw_moment_pair: 75.3,
     mass: 12.3, seal_lengths: {DD: 257.7, ZZ: 256.1, KK: 267.1}, seal_friction: {UU: 42}}
  - {model: NRS85LR, rail: NRS85, form: square, height: 90, width: 156, length: 302.8, body_length: 251,
     clearance: 17, side_offset: 35.5, hole_spacing_across: 100, hole_spacing_along: 140, thread: M18,
     thread_depth: 25, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 342, static_rating: 687,
     roll_moment: 24.2, pitch_moment: 25.4, yaw_moment: 25.4, pitch_moment_pair: 117, yaw_moment_pair: 117,
     mass: 15.8, seal_lengths: {DD: 313.8, ZZ: 312.2, KK: 323.2}, seal_friction: {UU: 42}, note: "The table
     gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: NRS100R, rail: NRS100, form: square, height: 105, width: 200, length: 286.2, body_length: 223.4,
     clearance: 20, side_offset: 50, hole_spacing_across: 130, hole_spacing_along: 150, thread: M18,
     thread_depth: 27, nipple_part: B-PT1/4, nipple_length: 10, dynamic_rating: 376, static_rating: 737,
     roll_moment: 30.4, pitch_moment: 25.1, yaw_moment: 25.1, pitch_moment_pair: 123, yaw_moment_pair: 123,
     mass: 21.8, seal_lengths: {DD: 297.8, ZZ: 295.6, KK: 307.2}, seal_friction: {UU: 51}}
  - {model: NRS100LR, rail: NRS100, form: square, height: 105, width: 200, length: 326.2, body_length: 263.4,
     clearance: 20, side_offset: 50, hole_spacing_across: 130, hole_spacing_along: 200, thread: M18,
     thread_depth: 27, nipple_part: B-PT1/4, nipple_length: 10, dynamic_rating: 470, static_rating: 920,
     roll_moment: 38.1, pitch_moment: 34.6, yaw_moment: 34.6, pitch_moment_pair: 174, yaw_moment_pair: 174,
     mass: 26.1, seal_lengths: {DD: 337.8, ZZ: 335.6, KK: 347.2}, seal_friction: {UU: 51}, note: "C and C0 are
     as printed: 25 % above those of the short block, for a body that is 18 % longer. Sizes 75 and 85 follow
     the length of the body. The table gives only the spacing of the outer holes; any between them are not
     drawn."}
  - {model: NRS75A, rail: NRS75, form: flanged, height: 83, width: 195, length: 218, body_length: 170.2,
     clearance: 15, side_offset: 60, hole_spacing_across: 165, hole_spacing_along: 130, thread: M18,
     thread_depth: 30, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 212, static_rating: 431,
     roll_moment: 13.4, pitch_moment: 10.6, yaw_moment: 10.6, pitch_moment_pair: 53.8, yaw_moment_pair: 53.8,
     mass: 11.3, seal_lengths: {DD: 229, ZZ: 226.6, KK: 237.6}, seal_friction: {UU: 42}}
  - {model: NRS75LA, rail: NRS75, form: flanged, height: 83, width: 195, length: 274, body_length: 226.2,
     clearance: 15, side_offset: 60, hole_spacing_across: 165, hole_spacing_along: 130, thread: M18,
     thread_depth: 30, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 278, static_rating: 566,
     roll_moment: 17.6, pitch_moment: 18.6, yaw_moment: 18.6, pitch_moment_pair: 87, yaw_moment_pair: 87,
     mass: 15, seal_lengths: {DD: 285, ZZ: 282.6, KK: 293.6}, seal_friction: {UU: 42}, note: "The table gives
     only the spacing of the outer holes; any between them are not drawn."}
  - {model: NRS85A, rail: NRS85, form: flanged, height: 90, width: 215, length: 246.7, body_length: 194.9,
     clearance: 17, side_offset: 65, hole_spacing_across: 185, hole_spacing_along: 140, thread: M20,
     thread_depth: 34, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 264, static_rating: 531,
     roll_moment: 18.7, pitch_moment: 14.9, yaw_moment: 14.9, pitch_moment_pair: 75.3, yaw_moment_pair: 75.3,
     mass: 16.2, seal_lengths: {DD: 257.7, ZZ: 256.1, KK: 267.1}, seal_friction: {UU: 42}}
  - {model: NRS85LA, rail: NRS85, form: flanged, height: 90, width: 215, length: 302.8, body_length: 251,
     clearance: 17, side_offset: 65, hole_spacing_across: 185, hole_spacing_along: 140, thread: M20,
     thread_depth: 34, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 342, static_rating: 687,
     roll_moment: 24.2, pitch_moment: 25.4, yaw_moment: 25.4, pitch_moment_pair: 117, yaw_moment_pair: 117,
     mass: 20.7, seal_lengths: {DD: 313.8, ZZ: 312.2, KK: 323.2}, seal_friction: {UU: 42}, note: "The table
     gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: NRS100A, rail: NRS100, form: flanged, height: 105, width: 260, length: 286.2, body_length: 223.4,
     clearance: 20, side_offset: 80, hole_spacing_across: 220, hole_spacing_along: 150, thread: M20,
     thread_depth: 38, nipple_part: B-PT1/4, nipple_length: 10, dynamic_rating: 376, static_rating: 737,
     roll_moment: 30.4, pitch_moment: 25.1, yaw_moment: 25.1, pitch_moment_pair: 123, yaw_moment_pair: 123,
     mass: 26.7, seal_lengths: {DD: 297.8, ZZ: 295.6, KK: 307.2}, seal_friction: {UU: 51}}
  - {model: NRS100LA, rail: NRS100, form: flanged, height: 105, width: 260, length: 326.2, body_length: 263.4,
     clearance: 20, side_offset: 80, hole_spacing_across: 220, hole_spacing_along: 200, thread: M20,
     thread_depth: 38, nipple_part: B-PT1/4, nipple_length: 10, dynamic_rating: 470, static_rating: 920,
     roll_moment: 38.1, pitch_moment: 34.6, yaw_moment: 34.6, pitch_moment_pair: 174, yaw_moment_pair: 174,
     mass: 31.2, seal_lengths: {DD: 337.8, ZZ: 335.6, KK: 347.2}, seal_friction: {UU: 51}, note: "C and C0 are
     as printed: 25 % above those of the short block, for a body that is 18 % longer. Sizes 75 and 85 follow
     the length of the body. The table gives only the spacing of the outer holes; any between them are not
     drawn."}
  - {model: NRS75B, rail: NRS75, form: flanged, height: 83, width: 195, length: 218, body_length: 170.2,
     clearance: 15, side_offset: 60, hole_spacing_across: 165, hole_spacing_along: 130, through_hole: 18,
     nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 212, static_rating: 431, roll_moment: 13.4,
     pitch_moment: 10.6, yaw_moment: 10.6, pitch_moment_pair: 53.8, yaw_moment_pair: 53.8, mass: 11.3,
     seal_lengths: {DD: 229, ZZ: 226.6, KK: 237.6}, seal_friction: {UU: 42}}
  - {model: NRS75LB, rail: NRS75, form: flanged, height: 83, width: 195, length: 274, body_length: 226.2,
     clearance: 15, side_offset: 60, hole_spacing_across: 165, hole_spacing_along: 130, through_hole: 18,
     nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 278, static_rating: 566, roll_moment: 17.6,
     pitch_moment: 18.6, yaw_moment: 18.6, pitch_moment_pair: 87, yaw_moment_pair: 87, mass: 15,
     seal_lengths: {DD: 285, ZZ: 282.6, KK: 293.6}, seal_friction: {UU: 42}}
  - {model: NRS85B, rail: NRS85, form: flanged, height: 90, width: 215, length: 246.7, body_length: 194.9,
     clearance: 17, side_offset: 65, hole_spacing_across: 185, hole_spacing_along: 140, through_hole: 18,
     nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 264, static_rating: 531, roll_moment: 18.7,
     pitch_moment: 14.9, yaw_moment: 14.9, pitch_moment_pair: 75.3, yaw_moment_pair: 75.3, mass: 16.2,
     seal_lengths: {DD: 257.7, ZZ: 256.1, KK: 267.1}, seal_friction: {UU: 42}}
  - {model: NRS85LB, rail: NRS85, form: flanged, height: 90, width: 215, length: 302.8, body_length: 251,
     clearance: 17, side_offset: 65, hole_spacing_across: 185, hole_spacing_along: 140, through_hole: 18,
     nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 342, static_rating: 687, roll_moment: 24.2,
     pitch_moment: 25.4, yaw_moment: 25.4, pitch_moment_pair: 117, yaw_moment_pair: 117, mass: 20.7,
     seal_lengths: {DD: 313.8, ZZ: 312.2, KK: 323.2}, seal_friction: {UU: 42}}
  - {model: NRS100B, rail: NRS100, form: flanged, height: 105, width: 260, length: 286.2, body_length: 223.4,
     clearance: 20, side_offset: 80, hole_spacing_across: 220, hole_spacing_along: 150, through_hole: 20,
     nipple_part: B-PT1/4, nipple_length: 10, dynamic_rating: 376, static_rating: 737, roll_moment: 30.4,
     pitch_moment: 25.1, yaw_moment: 25.1, pitch_moment_pair: 123, yaw_moment_pair: 123, mass: 26.7,
     seal_lengths: {DD: 297.8, ZZ: 295.6, KK: 307.2}, seal_friction: {UU: 51}}
  - {model: NRS100LB, rail: NRS100, form: flanged, height: 105, width: 260, length: 326.2, body_length: 263.4,
     clearance: 20, side_offset: 80, hole_spacing_across: 220, hole_spacing_along: 200, through_hole: 20,
     nipple_part: B-PT1/4, nipple_length: 10, dynamic_rating: 470, static_rating: 920, roll_moment: 38.1,
     pitch_moment: 34.6, yaw_moment: 34.6, pitch_moment_pair: 174, yaw_moment_pair: 174, mass: 31.2,
     seal_lengths: {DD: 337.8, ZZ: 335.6, KK: 347.2}, seal_friction: {UU: 51}, note: "C and C0 are as
     printed: 25 % above those of the short block, for a body that is 18 % longer. Sizes 75 and 85 follow the
     length of the body."}
