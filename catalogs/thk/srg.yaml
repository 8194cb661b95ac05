# THK SRG series. Dimensions, ratings and masses from THK's catalog 511RU, pages A1-402 to A1-412; classes from
# A1-72 and A1-76, mounting data from A1-401 and A1-446, and seals from A1-477 and A1-484; friction from an
# older general catalog. Model-transcribed.
format: 1
vendor: THK
series: SRG
edition: THK 511RU
rolling_element: roller
rating_basis_km: 100
profile: standard
units: {force: "N", moment: N*m, tolerance: um, torque: N*cm}
note: >-
  THK publishes no preload forces. The rails' names are ours and are no part of an order code. Seal friction
  is the printed maximum. Friction and the advice on preload come from an older general catalog. The older
  catalog prints the F of a treated surface last for block and rail, in a code without other symbols, and asks
  for a higher safety factor where the raceways are treated.
load_rule: {smaller_share: 1}
friction_coefficient: 0.002
ours:
  middle_hole_spacing: "Our reading of column C2, made without the drawing."
  level_tolerance: "Printed as a factor times the rail span; worked out for 1000 mm."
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
    default: P
    choices:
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
      GG: {text: light-contact seals, lengthens_block: true}
      PP: {text: "GG with side and any inner seals", lengthens_block: true}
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
      Z: {text: plate cover}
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
  - {when: {size: [15, 20, 25, 30, 85, 100]}, allow: {accuracy: [P, SP, UP]}, source: "p. A1-76"}
  - {when: {size: [15]}, allow: {seal: [none, UU, SS, DD, GG, PP]}, source: "p. A1-460; p. A1-480"}
  - {when: {size: [20, 25, 30]}, allow: {seal: [none, UU, SS, DD, ZZ, KK, SSHH, DDHH, ZZHH, KKHH]},
     source: "p. A1-460"}
  - {when: {size: [85, 100]}, allow: {seal: [none, UU, SS, DD, ZZ, KK, SSHH, DDHH, ZZHH, KKHH]}, source: "p.
     A1-460"}
  - {when: {lubricator: [QZ]}, allow: {seal: [UU, SS, DD, ZZ, KK, SSHH, DDHH, ZZHH, KKHH, JJHH, TTHH, GG,
     PP]}, source: "p. A1-487"}
  - {when: {bellows: [fitted]}, note: "Tell THK that bellows will be fitted, since it machines the rail and
     the blocks for them. Ask THK about their lubrication, and about any orientation but horizontal.",
     source: "p. A1-508"}
  - {when: {size: [15, 20, 30]}, allow: {rail_cover: [none]}, source: "p. A1-461, note 17"}
  - {when: {size: [35, 45, 55, 65]}, allow: {seal: [none, UU, SS, DD, ZZ, KK, SSHH, DDHH, ZZHH, KKHH, JJHH,
     TTHH]}, source: "p. A1-461"}
  - {when: {size: [35, 45, 55, 65], seal: [ZZHH, KKHH]}, note: "Ask THK for the block's length with these
     seals. It advises the protector, JJHH or TTHH, instead.", source: "p. A1-477, note 2"}
order_codes:
  set: "{model}{blocks}{lubricator}{seal}{preload}{block_finish}+{length}L{accuracy}{rail_cover}{jointed}{rail_finish}[-{rails}]"
order_marks: {jointed: T}
unmarked_ends: standard
bolt_torques:  # p. B1-101, for hexagon socket bolts
  M4: {steel: 412, cast iron: 274, aluminium: 206}
  M5: {steel: 882, cast iron: 588, aluminium: 441}
  M6: {steel: 1370, cast iron: 921, aluminium: 686}
  M8: {steel: 3040, cast iron: 2010, aluminium: 1470}
  M12: {steel: 11800, cast iron: 7840, aluminium: 5880}
  M14: {steel: 15700, cast iron: 10500, aluminium: 7840}
  M16: {steel: 19600, cast iron: 13100, aluminium: 9800}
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
by_size:
  - {rail: {running_parallelism: {H: {125: 3, 200: 3.5, 250: 4, 315: 4.5, 400: 5, 500: 6, 630: 7, 800: 8.5,
     1000: 9, 1250: 11, 1600: 12, 2000: 13, 2500: 14, 3090: 16}, P: {200: 2, 250: 2.5, 315: 3, 400: 3.5,
     500: 4.5, 630: 5, 800: 6, 1000: 6.5, 1250: 7.5, 1600: 8, 2000: 8.5, 2500: 9.5, 3090: 11}, SP: {315: 1.5,
     400: 2, 500: 2.5, 630: 3, 800: 3.5, 1000: 4, 1250: 4.5, 1600: 5, 2000: 5.5, 2500: 6, 3090: 6.5},
     UP: {315: 1, 500: 1.5, 800: 2, 1000: 2.5, 1250: 3, 1600: 4, 2000: 4.5, 2500: 5, 3090: 5.5}}}}
  - {sizes: [15, 20], rail: {tolerances: {H: {height: 30, side_offset: 30, height_variation: 10,
     side_offset_variation: 10}, P: {height: [-30, 0], side_offset: [-20, 0], height_variation: 6,
     side_offset_variation: 6}, SP: {height: [-15, 0], side_offset: [-15, 0], height_variation: 4,
     side_offset_variation: 4}, UP: {height: [-8, 0], side_offset: [-8, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [25, 30, 35], rail: {tolerances: {H: {height: 40, side_offset: 30, height_variation: 15,
     side_offset_variation: 15}, P: {height: [-40, 0], side_offset: [-30, 0], height_variation: 7,
     side_offset_variation: 7}, SP: {height: [-20, 0], side_offset: [-15, 0], height_variation: 5,
     side_offset_variation: 5}, UP: {height: [-10, 0], side_offset: [-10, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [45, 55], rail: {tolerances: {H: {height: 40, side_offset: 40, height_variation: 15,
     side_offset_variation: 15}, P: {height: [-50, 0], side_offset: [-40, 0], height_variation: 7,
     side_offset_variation: 7}, SP: {height: [-30, 0], side_offset: [-25, 0], height_variation: 5,
     side_offset_variation: 5}, UP: {height: [-15, 0], side_offset: [-15, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [65, 85, 100], rail: {tolerances: {H: {height: 40, side_offset: 40, height_variation: 20,
     side_offset_variation: 20}, P: {height: [-50, 0], side_offset: [-50, 0], height_variation: 10,
     side_offset_variation: 10}, SP: {height: [-40, 0], side_offset: [-40, 0], height_variation: 7,
     side_offset_variation: 7}, UP: {height: [-30, 0], side_offset: [-30, 0], height_variation: 5,
     side_offset_variation: 5}}}}
rails:
  - {model: SRG15, size: 15, width: 15, height: 15.5, pitch: 30, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.58, max_length: 3000,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 2.5, block_shoulder_height: 4,
     parallelism_tolerance: {normal: 5, C1: 3, C0: 3}, level_tolerance: {normal: 300, C1: 210, C0: 110},
     level_tolerance_span: 1000, radial_clearance: {normal: [-0.5, 0], C1: [-1, -0.5], C0: [-2, -1]},
     bellows: {code: "JSRG15-{closed}/{extended}", width: 55, height: 27, ratio: 5, step: 5}}
  - {model: SRG20, size: 20, width: 20, height: 20, pitch: 30, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.58, max_length: 3000,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 3.5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 8, C1: 6, C0: 4}, level_tolerance: {normal: 300, C1: 210, C0: 110},
     level_tolerance_span: 1000, radial_clearance: {normal: [-0.8, 0], C1: [-2, -0.8], C0: [-3, -2]},
     bellows: {code: "JSRG20-{closed}/{extended}", width: 66, height: 32, ratio: 6, step: 5}}
  - {model: SRG25, size: 25, width: 23, height: 23, pitch: 30, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3.6, max_length: 3000,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 4, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 9, C1: 7, C0: 5}, level_tolerance: {normal: 300, C1: 210, C0: 110},
     level_tolerance_span: 1000, radial_clearance: {normal: [-2, -1], C1: [-3, -2], C0: [-4, -3]},
     bellows: {code: "JSRG25-{closed}/{extended}", width: 78, height: 38, ratio: 6, step: 5}}
  - {model: SRG30, size: 30, width: 28, height: 26, pitch: 40, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 4.4, max_length: 3000,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 4.5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 11, C1: 8, C0: 6}, level_tolerance: {normal: 300, C1: 210, C0: 110},
     level_tolerance_span: 1000, radial_clearance: {normal: [-2, -1], C1: [-3, -2], C0: [-4, -3]},
     bellows: {code: "JSRG30-{closed}/{extended}", width: 84, height: 42, ratio: 7, step: 5}}
  - {model: SRG35, size: 35, width: 34, height: 30, pitch: 40, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.9, max_length: 3000,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 5, block_shoulder_height: 6,
     parallelism_tolerance: {normal: 14, C1: 10, C0: 7}, level_tolerance: {normal: 300, C1: 210, C0: 110},
     level_tolerance_span: 1000, radial_clearance: {normal: [-2, -1], C1: [-3, -2], C0: [-5, -3]},
     bellows: {code: "JSRG35-{closed}/{extended}", width: 88, height: 42, ratio: 5, step: 5}}
  - {model: SRG45, size: 45, width: 45, height: 37, pitch: 52.5, end_distance: 22.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 11.6, max_length: 3090,
     rail_corner_radius: 1.5, block_corner_radius: 1.5, rail_shoulder_height: 6, block_shoulder_height: 8,
     parallelism_tolerance: {normal: 17, C1: 13, C0: 9}, level_tolerance: {normal: 300, C1: 210, C0: 110},
     level_tolerance_span: 1000, radial_clearance: {normal: [-2, -1], C1: [-3, -2], C0: [-5, -3]},
     bellows: {code: "JSRG45-{closed}/{extended}", width: 100, height: 51, ratio: 7, step: 5}}
  - {model: SRG55, size: 55, width: 53, height: 43, pitch: 60, end_distance: 30, hole_diameter: 16,
     counterbore_diameter: 23, counterbore_depth: 20, mass_per_metre: 15.8, max_length: 3060,
     rail_corner_radius: 1.5, block_corner_radius: 1.5, rail_shoulder_height: 8, block_shoulder_height: 10,
     parallelism_tolerance: {normal: 21, C1: 14, C0: 11}, level_tolerance: {normal: 300, C1: 210, C0: 110},
     level_tolerance_span: 1000, radial_clearance: {normal: [-2, -1], C1: [-4, -2], C0: [-6, -4]},
     bellows: {code: "JSRG55-{closed}/{extended}", width: 108, height: 57, ratio: 7, step: 5}}
  - {model: SRG65, size: 65, width: 63, height: 54, pitch: 75, end_distance: 35, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 23.7, max_length: 3000,
     rail_corner_radius: 1.5, block_corner_radius: 2, rail_shoulder_height: 9, block_shoulder_height: 10,
     parallelism_tolerance: {normal: 27, C1: 18, C0: 14}, level_tolerance: {normal: 300, C1: 210, C0: 110},
     level_tolerance_span: 1000, radial_clearance: {normal: [-3, -1], C1: [-5, -3], C0: [-8, -5]},
     bellows: {code: "JSRG65-{closed}/{extended}", width: 132, height: 75.5, ratio: 9, step: 5}}
  - {model: SRG85, size: 85, width: 85, height: 71, pitch: 90, end_distance: 45, hole_diameter: 24,
     counterbore_diameter: 35, counterbore_depth: 28, mass_per_metre: 35.7, max_length: 3000,
     rail_corner_radius: 1.5, block_corner_radius: 1.5, rail_shoulder_height: 12, block_shoulder_height: 14,
     parallelism_tolerance: {normal: 40, C1: 27, C0: 21}, level_tolerance: {normal: 300, C1: 210, C0: 110},
     level_tolerance_span: 1000, radial_clearance: {normal: [-3, -1], C1: [-7, -3], C0: [-12, -7]},
     bellows: {code: "JSRG85-{closed}/{extended}", width: 168, height: 91, ratio: 9, step: 5}}
  - {model: SRG100, size: 100, width: 100, height: 77, pitch: 105, end_distance: 40, hole_diameter: 26,
     counterbore_diameter: 39, counterbore_depth: 32, mass_per_metre: 46.8, max_length: 3000,
     rail_corner_radius: 2, block_corner_radius: 2, rail_shoulder_height: 12, block_shoulder_height: 16,
     parallelism_tolerance: {normal: 45, C1: 31, C0: 24}, level_tolerance: {normal: 300, C1: 210, C0: 110},
     level_tolerance_span: 1000, radial_clearance: {normal: [-3, -1], C1: [-8, -3], C0: [-13, -8]},
     bellows: {code: "JSRG100-{closed}/{extended}", width: 198, height: 100, ratio: 9, step: 5}}
blocks:
  - {model: SRG15A, rail: SRG15, form: flanged, height: 24, width: 47, length: 69.2, body_length: 45,
     clearance: 4, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, middle_hole_spacing: 26,
     thread: M5, thread_depth: 7.5, dynamic_rating: 11300, static_rating: 25800, roll_moment: 240,
     pitch_moment: 210, yaw_moment: 210, pitch_moment_pair: 1240, yaw_moment_pair: 1240, mass: 0.20,
     seal_lengths: {DD: 71.2, GG: 77, PP: 77}, seal_friction: {SS: 13}, ours: {thread_depth: "The lesser of
     the two printed depths, 8 and 7.5."}, note: "The table gives a plain hole only in parentheses, (4.3), so
     it is not carried.", lengths_with: {lubricator=QZ: {UU: 90.6, SS: 90.6, DD: 92.6}}}
  - {model: SRG20A, rail: SRG20, form: flanged, height: 30, width: 63, length: 86.2, body_length: 58,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40,
     middle_hole_spacing: 35, thread: M6, thread_depth: 9, dynamic_rating: 21000, static_rating: 46900,
     roll_moment: 580, pitch_moment: 480, yaw_moment: 480, pitch_moment_pair: 2740, yaw_moment_pair: 2740,
     mass: 0.42, seal_lengths: {DD: 88.2, ZZ: 89.6, KK: 91.6, SSHH: 105.2, DDHH: 107.2, ZZHH: 107.6,
     KKHH: 109.6}, seal_friction: {SS: 18}, ours: {thread_depth: "The lesser of the two printed depths, 10 and
     9."}, note: "The table gives a plain hole only in parentheses, (5.4), so it is not carried.",
     lengths_with: {lubricator=QZ: {UU: 107.6, SS: 107.6, DD: 109.6, ZZ: 111, KK: 113, SSHH: 125.2,
     DDHH: 127.2, ZZHH: 127.6, KKHH: 129.6}}}
  - {model: SRG20LA, rail: SRG20, form: flanged, height: 30, width: 63, length: 106.2, body_length: 78,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40,
     middle_hole_spacing: 35, thread: M6, thread_depth: 9, dynamic_rating: 26700, static_rating: 63800,
     roll_moment: 790, pitch_moment: 880, yaw_moment: 880, pitch_moment_pair: 4490, yaw_moment_pair: 4490,
     mass: 0.57, seal_lengths: {DD: 108.2, ZZ: 109.6, KK: 111.6, SSHH: 125.2, DDHH: 127.2, ZZHH: 127.6,
     KKHH: 129.6}, seal_friction: {SS: 18}, ours: {thread_depth: "The lesser of the two printed depths, 10 and
     9."}, note: "The table gives a plain hole only in parentheses, (5.4), so it is not carried.",
     lengths_with: {lubricator=QZ: {UU: 127.6, SS: 127.6, DD: 129.6, ZZ: 131, KK: 133, SSHH: 145.2,
     DDHH: 147.2, ZZHH: 147.6, KKHH: 149.6}}}
  - {model: SRG25C, rail: SRG25, form: flanged, height: 36, width: 70, length: 95.5, body_length: 65.5,
     clearance: 4.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45,
     middle_hole_spacing: 40, thread: M8, through_hole: 6.8, dynamic_rating: 27900, static_rating: 57500,
     roll_moment: 795, pitch_moment: 641, yaw_moment: 641, pitch_moment_pair: 3700, yaw_moment_pair: 3700,
     mass: 0.7, seal_lengths: {DD: 100.5, ZZ: 100.5, KK: 105.5, SSHH: 115.3, DDHH: 120.3, ZZHH: 117.7,
     KKHH: 122.7}, seal_friction: {SS: 19}, lengths_with: {lubricator=QZ: {UU: 125.5, SS: 125.5, DD: 130.5,
     ZZ: 130.5, KK: 135.5, SSHH: 145.3, DDHH: 151.7, ZZHH: 147.7, KKHH: 154.1}}}
  - {model: SRG25LC, rail: SRG25, form: flanged, height: 36, width: 70, length: 115.1, body_length: 85.1,
     clearance: 4.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45,
     middle_hole_spacing: 40, thread: M8, through_hole: 6.8, dynamic_rating: 34200, static_rating: 75000,
     roll_moment: 1030, pitch_moment: 1070, yaw_moment: 1070, pitch_moment_pair: 5740, yaw_moment_pair: 5740,
     mass: 0.9, seal_lengths: {DD: 120.1, ZZ: 120.1, KK: 125.1, SSHH: 134.9, DDHH: 139.9, ZZHH: 137.3,
     KKHH: 142.3}, seal_friction: {SS: 19}, lengths_with: {lubricator=QZ: {UU: 145.1, SS: 145.1, DD: 150.1,
     ZZ: 150.1, KK: 155.1, SSHH: 164.9, DDHH: 171.3, ZZHH: 167.3, KKHH: 173.7}}}
  - {model: SRG30C, rail: SRG30, form: flanged, height: 42, width: 90, length: 111, body_length: 75,
     clearance: 5, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, middle_hole_spacing: 44,
     thread: M10, through_hole: 8.5, dynamic_rating: 39300, static_rating: 82500, roll_moment: 1470,
     pitch_moment: 1020, yaw_moment: 1020, pitch_moment_pair: 6210, yaw_moment_pair: 6210, mass: 1.2,
     seal_lengths: {DD: 118, ZZ: 116, KK: 123, SSHH: 130.8, DDHH: 137.8, ZZHH: 133.2, KKHH: 140.2},
     seal_friction: {SS: 22}, lengths_with: {lubricator=QZ: {UU: 141, SS: 141, DD: 148, ZZ: 146, KK: 153,
     SSHH: 160.8, DDHH: 169.2, ZZHH: 164.6, KKHH: 171.6}}}
  - {model: SRG30LC, rail: SRG30, form: flanged, height: 42, width: 90, length: 135, body_length: 99,
     clearance: 5, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, middle_hole_spacing: 44,
     thread: M10, through_hole: 8.5, dynamic_rating: 48300, static_rating: 108000, roll_moment: 1920,
     pitch_moment: 1760, yaw_moment: 1760, pitch_moment_pair: 9730, yaw_moment_pair: 9730, mass: 1.6,
     seal_lengths: {DD: 142, ZZ: 140, KK: 147, SSHH: 154.8, DDHH: 161.8, ZZHH: 157.2, KKHH: 164.2},
     seal_friction: {SS: 22}, lengths_with: {lubricator=QZ: {UU: 165, SS: 165, DD: 172, ZZ: 170, KK: 177,
     SSHH: 184.8, DDHH: 193.2, ZZHH: 188.6, KKHH: 195.6}}}
  - {model: SRG35C, rail: SRG35, form: flanged, height: 48, width: 100, length: 125, body_length: 82.2,
     clearance: 6, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, middle_hole_spacing: 52,
     thread: M10, through_hole: 8.5, dynamic_rating: 59100, static_rating: 119000, roll_moment: 2390,
     pitch_moment: 1660, yaw_moment: 1660, pitch_moment_pair: 10100, yaw_moment_pair: 10100, mass: 1.9,
     seal_lengths: {DD: 132.8, ZZ: 130.7, KK: 138.5, SSHH: 142.6, DDHH: 150.4, ZZHH: 151, KKHH: 158.8,
     JJHH: 150.8, TTHH: 158.6}, seal_friction: {SS: 30}, lengths_with: {lubricator=QZ: {UU: 155, SS: 155,
     DD: 162.8, ZZ: 163.4, KK: 171.2, SSHH: 172.6, DDHH: 180.4, ZZHH: 181, KKHH: 188.8, JJHH: 180.8,
     TTHH: 188.6}}}
  - {model: SRG35LC, rail: SRG35, form: flanged, height: 48, width: 100, length: 155, body_length: 112.2,
     clearance: 6, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, middle_hole_spacing: 52,
     thread: M10, through_hole: 8.5, dynamic_rating: 76000, static_rating: 165000, roll_moment: 3310,
     pitch_moment: 3130, yaw_moment: 3130, pitch_moment_pair: 17000, yaw_moment_pair: 17000, mass: 2.4,
     seal_lengths: {DD: 162.8, ZZ: 160.7, KK: 168.5, SSHH: 172.6, DDHH: 180.4, ZZHH: 181, KKHH: 188.8,
     JJHH: 180.8, TTHH: 188.6}, seal_friction: {SS: 30}, lengths_with: {lubricator=QZ: {UU: 185, SS: 185,
     DD: 192.8, ZZ: 193.4, KK: 201.2, SSHH: 202.6, DDHH: 210.4, ZZHH: 211, KKHH: 218.8, JJHH: 210.8,
     TTHH: 218.6}}}
  - {model: SRG35SLC, rail: SRG35, form: flanged, height: 48, width: 100, length: 180.8, body_length: 138.0,
     clearance: 6, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 100, thread: M10,
     through_hole: 8.5, dynamic_rating: 87900, static_rating: 199000, roll_moment: 4090, pitch_moment: 4530,
     yaw_moment: 4530, pitch_moment_pair: 23900, yaw_moment_pair: 23900, mass: 3.2, seal_lengths: {DD: 188.6,
     ZZ: 186.5, KK: 194.3, SSHH: 198.4, DDHH: 206.2, ZZHH: 206.8, KKHH: 214.6, JJHH: 206.6, TTHH: 214.4},
     seal_friction: {SS: 30}, note: "The table gives only the spacing of the outer holes; any between them are
     not drawn.", lengths_with: {lubricator=QZ: {UU: 210.8, SS: 210.8, DD: 218.6, ZZ: 219.2, KK: 227,
     SSHH: 228.4, DDHH: 236.2, ZZHH: 236.8, KKHH: 244.6, JJHH: 236.6, TTHH: 244.4}}}
  - {model: SRG45C, rail: SRG45, form: flanged, height: 60, width: 120, length: 155, body_length: 107,
     clearance: 8, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80,
     middle_hole_spacing: 60, thread: M12, through_hole: 10.5, dynamic_rating: 91900, static_rating: 192000,
     roll_moment: 4980, pitch_moment: 3490, yaw_moment: 3490, pitch_moment_pair: 20000,
     yaw_moment_pair: 20000, mass: 3.7, seal_lengths: {DD: 164.2, ZZ: 161.5, KK: 170.7, SSHH: 175.6,
     DDHH: 184.8, ZZHH: 184.8, KKHH: 194, JJHH: 184.6, TTHH: 193.8}, seal_friction: {SS: 30},
     lengths_with: {lubricator=QZ: {UU: 185, SS: 185, DD: 194.2, ZZ: 194.2, KK: 203.4, SSHH: 205.6,
     DDHH: 214.8, ZZHH: 214.8, KKHH: 224, JJHH: 214.6, TTHH: 223.8}}}
  - {model: SRG45LC, rail: SRG45, form: flanged, height: 60, width: 120, length: 190, body_length: 142,
     clearance: 8, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80,
     middle_hole_spacing: 60, thread: M12, through_hole: 10.5, dynamic_rating: 115000, static_rating: 256000,
     roll_moment: 6640, pitch_moment: 6130, yaw_moment: 6130, pitch_moment_pair: 32200,
     yaw_moment_pair: 32200, mass: 4.5, seal_lengths: {DD: 199.2, ZZ: 196.5, KK: 205.7, SSHH: 210.6,
     DDHH: 219.8, ZZHH: 219.8, KKHH: 229, JJHH: 219.6, TTHH: 228.8}, seal_friction: {SS: 30},
     lengths_with: {lubricator=QZ: {UU: 220, SS: 220, DD: 229.2, ZZ: 229.2, KK: 238.4, SSHH: 240.6,
     DDHH: 249.8, ZZHH: 249.8, KKHH: 259, JJHH: 249.6, TTHH: 258.8}}}
  - {model: SRG45SLC, rail: SRG45, form: flanged, height: 60, width: 120, length: 231.5, body_length: 183.5,
     clearance: 8, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 120, thread: M12,
     through_hole: 10.5, dynamic_rating: 139000, static_rating: 328000, roll_moment: 8910, pitch_moment: 9990,
     yaw_moment: 9990, pitch_moment_pair: 50000, yaw_moment_pair: 50000, mass: 6.3, seal_lengths: {DD: 240.7,
     ZZ: 238, KK: 247.2, SSHH: 252.1, DDHH: 261.3, ZZHH: 261.3, KKHH: 270.5, JJHH: 261.1, TTHH: 270.3},
     seal_friction: {SS: 30}, note: "The table gives only the spacing of the outer holes; any between them are
     not drawn.", lengths_with: {lubricator=QZ: {UU: 261.5, SS: 261.5, DD: 270.7, ZZ: 270.7, KK: 279.9,
     SSHH: 282.1, DDHH: 291.3, ZZHH: 291.3, KKHH: 300.5, JJHH: 291.1, TTHH: 300.3}}}
  - {model: SRG55C, rail: SRG55, form: flanged, height: 70, width: 140, length: 185, body_length: 129.2,
     clearance: 10, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95,
     middle_hole_spacing: 70, thread: M14, through_hole: 12.5, dynamic_rating: 131000, static_rating: 266000,
     roll_moment: 8190, pitch_moment: 5820, yaw_moment: 5820, pitch_moment_pair: 33000,
     yaw_moment_pair: 33000, mass: 5.9, seal_lengths: {DD: 194.2, ZZ: 191.5, KK: 200.7, SSHH: 205.6,
     DDHH: 214.8, ZZHH: 214.8, KKHH: 224, JJHH: 214.6, TTHH: 223.8}, seal_friction: {SS: 34},
     lengths_with: {lubricator=QZ: {UU: 225, SS: 225, DD: 234.2, ZZ: 234.2, KK: 243.4, SSHH: 245.6,
     DDHH: 254.8, ZZHH: 254.8, KKHH: 264, JJHH: 254.6, TTHH: 263.8}}}
  - {model: SRG55LC, rail: SRG55, form: flanged, height: 70, width: 140, length: 235, body_length: 179.2,
     clearance: 10, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95,
     middle_hole_spacing: 70, thread: M14, through_hole: 12.5, dynamic_rating: 167000, static_rating: 366000,
     roll_moment: 11200, pitch_moment: 10800, yaw_moment: 10800, pitch_moment_pair: 57000,
     yaw_moment_pair: 57000, mass: 7.8, seal_lengths: {DD: 244.2, ZZ: 241.5, KK: 250.7, SSHH: 255.6,
     DDHH: 264.8, ZZHH: 264.8, KKHH: 274, JJHH: 264.6, TTHH: 273.8}, seal_friction: {SS: 34},
     lengths_with: {lubricator=QZ: {UU: 275, SS: 275, DD: 284.2, ZZ: 284.2, KK: 293.4, SSHH: 295.6,
     DDHH: 304.8, ZZHH: 304.8, KKHH: 314, JJHH: 304.6, TTHH: 313.8}}}
  - {model: SRG55SLC, rail: SRG55, form: flanged, height: 70, width: 140, length: 292, body_length: 236.2,
     clearance: 10, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 150, thread: M14,
     through_hole: 12.5, dynamic_rating: 210000, static_rating: 488000, roll_moment: 15600,
     pitch_moment: 19100, yaw_moment: 19100, pitch_moment_pair: 93700, yaw_moment_pair: 93700, mass: 10.7,
     seal_lengths: {DD: 301.2, ZZ: 298.5, KK: 307.7, SSHH: 312.6, DDHH: 321.8, ZZHH: 321.8, KKHH: 331,
     JJHH: 321.6, TTHH: 330.8}, seal_friction: {SS: 34}, note: "The table gives only the spacing of the outer
     holes; any between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 332, SS: 332, DD: 341.2,
     ZZ: 341.2, KK: 350.4, SSHH: 352.6, DDHH: 361.8, ZZHH: 361.8, KKHH: 371, JJHH: 361.6, TTHH: 370.8}}}
  - {model: SRG65C, rail: SRG65, form: flanged, height: 90, width: 170, length: 244.9, body_length: 171.7,
     clearance: 11.5, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110,
     middle_hole_spacing: 82, thread: M16, through_hole: 14.5, dynamic_rating: 219000, static_rating: 441000,
     roll_moment: 16800, pitch_moment: 12500, yaw_moment: 12500, pitch_moment_pair: 72800,
     yaw_moment_pair: 72800, mass: 12.5, seal_lengths: {DD: 256.1, ZZ: 252.5, KK: 263.7, SSHH: 268.9,
     DDHH: 280.1, ZZHH: 280.1, KKHH: 291.3, JJHH: 279.9, TTHH: 291.1}, seal_friction: {SS: 40},
     lengths_with: {lubricator=QZ: {UU: 284.9, SS: 284.9, DD: 296.1, ZZ: 296.1, KK: 307.3, SSHH: 308.9,
     DDHH: 320.1, ZZHH: 320.1, KKHH: 331.3, JJHH: 319.9, TTHH: 331.1}}}
  - {model: SRG65LC, rail: SRG65, form: flanged, height: 90, width: 170, length: 303, body_length: 229.8,
     clearance: 11.5, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110,
     middle_hole_spacing: 82, thread: M16, through_hole: 14.5, dynamic_rating: 278000, static_rating: 599000,
     roll_moment: 22100, pitch_moment: 22700, yaw_moment: 22700, pitch_moment_pair: 120000,
     yaw_moment_pair: 120000, mass: 16.4, seal_lengths: {DD: 314.2, ZZ: 310.6, KK: 321.8, SSHH: 327,
     DDHH: 338.2, ZZHH: 338.2, KKHH: 349.4, JJHH: 338, TTHH: 349.2}, seal_friction: {SS: 40},
     lengths_with: {lubricator=QZ: {UU: 343, SS: 343, DD: 354.2, ZZ: 354.2, KK: 365.4, SSHH: 367, DDHH: 378.2,
     ZZHH: 378.2, KKHH: 389.4, JJHH: 378, TTHH: 389.2}}}
  - {model: SRG65SLC, rail: SRG65, form: flanged, height: 90, width: 170, length: 380, body_length: 306.8,
     clearance: 11.5, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 200, thread: M16,
     through_hole: 14.5, dynamic_rating: 352000, static_rating: 811000, roll_moment: 30900,
     pitch_moment: 41300, yaw_moment: 41300, pitch_moment_pair: 202000, yaw_moment_pair: 202000, mass: 22.3,
     seal_lengths: {DD: 391.2, ZZ: 387.6, KK: 398.8, SSHH: 404, DDHH: 415.2, ZZHH: 415.2, KKHH: 426.4,
     JJHH: 415, TTHH: 426.2}, seal_friction: {SS: 40}, note: "The table gives only the spacing of the outer
     holes; any between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 420, SS: 420, DD: 431.2,
     ZZ: 431.2, KK: 442.4, SSHH: 444, DDHH: 455.2, ZZHH: 455.2, KKHH: 466.4, JJHH: 455, TTHH: 466.2}}}
  - {model: SRG15V, rail: SRG15, form: square, height: 24, width: 34, length: 69.2, body_length: 45,
     clearance: 4, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 5, dynamic_rating: 11300, static_rating: 25800, roll_moment: 240, pitch_moment: 210,
     yaw_moment: 210, pitch_moment_pair: 1240, yaw_moment_pair: 1240, mass: 0.15, seal_lengths: {DD: 71.2,
     GG: 77, PP: 77}, seal_friction: {SS: 13}, ours: {thread_depth: "The lesser of the two printed depths, 5
     and 7.5."}, lengths_with: {lubricator=QZ: {UU: 90.6, SS: 90.6, DD: 92.6}}}
  - {model: SRG20V, rail: SRG20, form: square, height: 30, width: 44, length: 86.2, body_length: 58,
     clearance: 4.6, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, thread: M5,
     thread_depth: 7, dynamic_rating: 21000, static_rating: 46900, roll_moment: 580, pitch_moment: 480,
     yaw_moment: 480, pitch_moment_pair: 2740, yaw_moment_pair: 2740, mass: 0.28, seal_lengths: {DD: 88.2,
     ZZ: 89.6, KK: 91.6, SSHH: 105.2, DDHH: 107.2, ZZHH: 107.6, KKHH: 109.6}, seal_friction: {SS: 18},
     ours: {thread_depth: "The lesser of the two printed depths, 7 and 9."},
     lengths_with: {lubricator=QZ: {UU: 107.6, SS: 107.6, DD: 109.6, ZZ: 111, KK: 113, SSHH: 125.2,
     DDHH: 127.2, ZZHH: 127.6, KKHH: 129.6}}}
  - {model: SRG20LV, rail: SRG20, form: square, height: 30, width: 44, length: 106.2, body_length: 78,
     clearance: 4.6, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 50, thread: M5,
     thread_depth: 7, dynamic_rating: 26700, static_rating: 63800, roll_moment: 790, pitch_moment: 880,
     yaw_moment: 880, pitch_moment_pair: 4490, yaw_moment_pair: 4490, mass: 0.38, seal_lengths: {DD: 108.2,
     ZZ: 109.6, KK: 111.6, SSHH: 125.2, DDHH: 127.2, ZZHH: 127.6, KKHH: 129.6}, seal_friction: {SS: 18},
     ours: {thread_depth: "The lesser of the two printed depths, 7 and 9."},
     lengths_with: {lubricator=QZ: {UU: 127.6, SS: 127.6, DD: 129.6, ZZ: 131, KK: 133, SSHH: 145.2,
     DDHH: 147.2, ZZHH: 147.6, KKHH: 149.6}}}
  - {model: SRG25R, rail: SRG25, form: square, height: 40, width: 48, length: 95.5, body_length: 65.5,
     clearance: 4.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 9, dynamic_rating: 27900, static_rating: 57500, roll_moment: 795, pitch_moment: 641,
     yaw_moment: 641, pitch_moment_pair: 3700, yaw_moment_pair: 3700, mass: 0.6, seal_lengths: {DD: 100.5,
     ZZ: 100.5, KK: 105.5, SSHH: 115.3, DDHH: 120.3, ZZHH: 117.7, KKHH: 122.7}, seal_friction: {SS: 19},
     lengths_with: {lubricator=QZ: {UU: 125.5, SS: 125.5, DD: 130.5, ZZ: 130.5, KK: 135.5, SSHH: 145.3,
     DDHH: 151.7, ZZHH: 147.7, KKHH: 154.1}}}
  - {model: SRG25LR, rail: SRG25, form: square, height: 40, width: 48, length: 115.1, body_length: 85.1,
     clearance: 4.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 9, dynamic_rating: 34200, static_rating: 75000, roll_moment: 1030, pitch_moment: 1070,
     yaw_moment: 1070, pitch_moment_pair: 5740, yaw_moment_pair: 5740, mass: 0.8, seal_lengths: {DD: 120.1,
     ZZ: 120.1, KK: 125.1, SSHH: 134.9, DDHH: 139.9, ZZHH: 137.3, KKHH: 142.3}, seal_friction: {SS: 19},
     lengths_with: {lubricator=QZ: {UU: 145.1, SS: 145.1, DD: 150.1, ZZ: 150.1, KK: 155.1, SSHH: 164.9,
     DDHH: 171.3, ZZHH: 167.3, KKHH: 173.7}}}
  - {model: SRG30R, rail: SRG30, form: square, height: 45, width: 60, length: 111, body_length: 75,
     clearance: 5, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, dynamic_rating: 39300, static_rating: 82500, roll_moment: 1470, pitch_moment: 1020,
     yaw_moment: 1020, pitch_moment_pair: 6210, yaw_moment_pair: 6210, mass: 0.9, seal_lengths: {DD: 118,
     ZZ: 116, KK: 123, SSHH: 130.8, DDHH: 137.8, ZZHH: 133.2, KKHH: 140.2}, seal_friction: {SS: 22},
     lengths_with: {lubricator=QZ: {UU: 141, SS: 141, DD: 148, ZZ: 146, KK: 153, SSHH: 160.8, DDHH: 169.2,
     ZZHH: 164.6, KKHH: 171.6}}}
  - {model: SRG30LR, rail: SRG30, form: square, height: 45, width: 60, length: 135, body_length: 99,
     clearance: 5, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, dynamic_rating: 48300, static_rating: 108000, roll_moment: 1920, pitch_moment: 1760,
     yaw_moment: 1760, pitch_moment_pair: 9730, yaw_moment_pair: 9730, mass: 1.2, seal_lengths: {DD: 142,
     ZZ: 140, KK: 147, SSHH: 154.8, DDHH: 161.8, ZZHH: 157.2, KKHH: 164.2}, seal_friction: {SS: 22},
     lengths_with: {lubricator=QZ: {UU: 165, SS: 165, DD: 172, ZZ: 170, KK: 177, SSHH: 184.8, DDHH: 193.2,
     ZZHH: 188.6, KKHH: 195.6}}}
  - {model: SRG35R, rail: SRG35, form: square, height: 55, width: 70, length: 125, body_length: 82.2,
     clearance: 6, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, dynamic_rating: 59100, static_rating: 119000, roll_moment: 2390, pitch_moment: 1660,
     yaw_moment: 1660, pitch_moment_pair: 10100, yaw_moment_pair: 10100, mass: 1.6, seal_lengths: {DD: 132.8,
     ZZ: 130.7, KK: 138.5, SSHH: 142.6, DDHH: 150.4, ZZHH: 151, KKHH: 158.8, JJHH: 150.8, TTHH: 158.6},
     seal_friction: {SS: 30}, lengths_with: {lubricator=QZ: {UU: 155, SS: 155, DD: 162.8, ZZ: 163.4,
     KK: 171.2, SSHH: 172.6, DDHH: 180.4, ZZHH: 181, KKHH: 188.8, JJHH: 180.8, TTHH: 188.6}}}
  - {model: SRG35LR, rail: SRG35, form: square, height: 55, width: 70, length: 155, body_length: 112.2,
     clearance: 6, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, dynamic_rating: 76000, static_rating: 165000, roll_moment: 3310, pitch_moment: 3130,
     yaw_moment: 3130, pitch_moment_pair: 17000, yaw_moment_pair: 17000, mass: 2.1, seal_lengths: {DD: 162.8,
     ZZ: 160.7, KK: 168.5, SSHH: 172.6, DDHH: 180.4, ZZHH: 181, KKHH: 188.8, JJHH: 180.8, TTHH: 188.6},
     seal_friction: {SS: 30}, lengths_with: {lubricator=QZ: {UU: 185, SS: 185, DD: 192.8, ZZ: 193.4,
     KK: 201.2, SSHH: 202.6, DDHH: 210.4, ZZHH: 211, KKHH: 218.8, JJHH: 210.8, TTHH: 218.6}}}
  - {model: SRG35SLR, rail: SRG35, form: square, height: 55, width: 70, length: 180.8, body_length: 138.0,
     clearance: 6, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 100, thread: M8,
     thread_depth: 12, dynamic_rating: 87900, static_rating: 199000, roll_moment: 4090, pitch_moment: 4530,
     yaw_moment: 4530, pitch_moment_pair: 23900, yaw_moment_pair: 23900, mass: 2.6, seal_lengths: {DD: 188.6,
     ZZ: 186.5, KK: 194.3, SSHH: 198.4, DDHH: 206.2, ZZHH: 206.8, KKHH: 214.6, JJHH: 206.6, TTHH: 214.4},
     seal_friction: {SS: 30}, note: "The table gives only the spacing of the outer holes; any between them are
     not drawn.", lengths_with: {lubricator=QZ: {UU: 210.8, SS: 210.8, DD: 218.6, ZZ: 219.2, KK: 227,
     SSHH: 228.4, DDHH: 236.2, ZZHH: 236.8, KKHH: 244.6, JJHH: 236.6, TTHH: 244.4}}}
  - {model: SRG45R, rail: SRG45, form: square, height: 70, width: 86, length: 155, body_length: 107,
     clearance: 8, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 20, dynamic_rating: 91900, static_rating: 192000, roll_moment: 4980, pitch_moment: 3490,
     yaw_moment: 3490, pitch_moment_pair: 20000, yaw_moment_pair: 20000, mass: 3.2, seal_lengths: {DD: 164.2,
     ZZ: 161.5, KK: 170.7, SSHH: 175.6, DDHH: 184.8, ZZHH: 184.8, KKHH: 194, JJHH: 184.6, TTHH: 193.8},
     seal_friction: {SS: 30}, lengths_with: {lubricator=QZ: {UU: 185, SS: 185, DD: 194.2, ZZ: 194.2,
     KK: 203.4, SSHH: 205.6, DDHH: 214.8, ZZHH: 214.8, KKHH: 224, JJHH: 214.6, TTHH: 223.8}}}
  - {model: SRG45LR, rail: SRG45, form: square, height: 70, width: 86, length: 190, body_length: 142,
     clearance: 8, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 20, dynamic_rating: 115000, static_rating: 256000, roll_moment: 6640, pitch_moment: 6130,
     yaw_moment: 6130, pitch_moment_pair: 32200, yaw_moment_pair: 32200, mass: 4.1, seal_lengths: {DD: 199.2,
     ZZ: 196.5, KK: 205.7, SSHH: 210.6, DDHH: 219.8, ZZHH: 219.8, KKHH: 229, JJHH: 219.6, TTHH: 228.8},
     seal_friction: {SS: 30}, lengths_with: {lubricator=QZ: {UU: 220, SS: 220, DD: 229.2, ZZ: 229.2,
     KK: 238.4, SSHH: 240.6, DDHH: 249.8, ZZHH: 249.8, KKHH: 259, JJHH: 249.6, TTHH: 258.8}}}
  - {model: SRG45SLR, rail: SRG45, form: square, height: 70, width: 86, length: 231.5, body_length: 183.5,
     clearance: 8, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 120, thread: M10,
     thread_depth: 20, dynamic_rating: 139000, static_rating: 328000, roll_moment: 8910, pitch_moment: 9990,
     yaw_moment: 9990, pitch_moment_pair: 50000, yaw_moment_pair: 50000, mass: 5.4, seal_lengths: {DD: 240.7,
     ZZ: 238, KK: 247.2, SSHH: 252.1, DDHH: 261.3, ZZHH: 261.3, KKHH: 270.5, JJHH: 261.1, TTHH: 270.3},
     seal_friction: {SS: 30}, note: "The table gives only the spacing of the outer holes; any between them are
     not drawn.", lengths_with: {lubricator=QZ: {UU: 261.5, SS: 261.5, DD: 270.7, ZZ: 270.7, KK: 279.9,
     SSHH: 282.1, DDHH: 291.3, ZZHH: 291.3, KKHH: 300.5, JJHH: 291.1, TTHH: 300.3}}}
  - {model: SRG55R, rail: SRG55, form: square, height: 80, width: 100, length: 185, body_length: 129.2,
     clearance: 10, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 18, dynamic_rating: 131000, static_rating: 266000, roll_moment: 8190, pitch_moment: 5820,
     yaw_moment: 5820, pitch_moment_pair: 33000, yaw_moment_pair: 33000, mass: 5, seal_lengths: {DD: 194.2,
     ZZ: 191.5, KK: 200.7, SSHH: 205.6, DDHH: 214.8, ZZHH: 214.8, KKHH: 224, JJHH: 214.6, TTHH: 223.8},
     seal_friction: {SS: 34}, lengths_with: {lubricator=QZ: {UU: 225, SS: 225, DD: 234.2, ZZ: 234.2,
     KK: 243.4, SSHH: 245.6, DDHH: 254.8, ZZHH: 254.8, KKHH: 264, JJHH: 254.6, TTHH: 263.8}}}
  - {model: SRG55LR, rail: SRG55, form: square, height: 80, width: 100, length: 235, body_length: 179.2,
     clearance: 10, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 18, dynamic_rating: 167000, static_rating: 366000, roll_moment: 11200, pitch_moment: 10800,
     yaw_moment: 10800, pitch_moment_pair: 57000, yaw_moment_pair: 57000, mass: 6.9, seal_lengths: {DD: 244.2,
     ZZ: 241.5, KK: 250.7, SSHH: 255.6, DDHH: 264.8, ZZHH: 264.8, KKHH: 274, JJHH: 264.6, TTHH: 273.8},
     seal_friction: {SS: 34}, lengths_with: {lubricator=QZ: {UU: 275, SS: 275, DD: 284.2, ZZ: 284.2,
     KK: 293.4, SSHH: 295.6, DDHH: 304.8, ZZHH: 304.8, KKHH: 314, JJHH: 304.6, TTHH: 313.8}}}
  - {model: SRG55SLR, rail: SRG55, form: square, height: 80, width: 100, length: 292, body_length: 236.2,
     clearance: 10, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 150, thread: M12,
     thread_depth: 18, dynamic_rating: 210000, static_rating: 488000, roll_moment: 15600, pitch_moment: 19100,
     yaw_moment: 19100, pitch_moment_pair: 93700, yaw_moment_pair: 93700, mass: 9.2, seal_lengths: {DD: 301.2,
     ZZ: 298.5, KK: 307.7, SSHH: 312.6, DDHH: 321.8, ZZHH: 321.8, KKHH: 331, JJHH: 321.6, TTHH: 330.8},
     seal_friction: {SS: 34}, note: "The table gives only the spacing of the outer holes; any between them are
     not drawn.", lengths_with: {lubricator=QZ: {UU: 332, SS: 332, DD: 341.2, ZZ: 341.2, KK: 350.4,
     SSHH: 352.6, DDHH: 361.8, ZZHH: 361.8, KKHH: 371, JJHH: 361.6, TTHH: 370.8}}}
  - {model: SRG65V, rail: SRG65, form: square, height: 90, width: 126, length: 244.9, body_length: 171.7,
     clearance: 11.5, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 70, thread: M16,
     thread_depth: 20, dynamic_rating: 219000, static_rating: 441000, roll_moment: 16800, pitch_moment: 12500,
     yaw_moment: 12500, pitch_moment_pair: 72800, yaw_moment_pair: 72800, mass: 9.0, seal_lengths: {DD: 256.1,
     ZZ: 252.5, KK: 263.7, SSHH: 268.9, DDHH: 280.1, ZZHH: 280.1, KKHH: 291.3, JJHH: 279.9, TTHH: 291.1},
     seal_friction: {SS: 40}, lengths_with: {lubricator=QZ: {UU: 284.9, SS: 284.9, DD: 296.1, ZZ: 296.1,
     KK: 307.3, SSHH: 308.9, DDHH: 320.1, ZZHH: 320.1, KKHH: 331.3, JJHH: 319.9, TTHH: 331.1}}}
  - {model: SRG65LV, rail: SRG65, form: square, height: 90, width: 126, length: 303, body_length: 229.8,
     clearance: 11.5, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 120, thread: M16,
     thread_depth: 20, dynamic_rating: 278000, static_rating: 599000, roll_moment: 22100, pitch_moment: 22700,
     yaw_moment: 22700, pitch_moment_pair: 120000, yaw_moment_pair: 120000, mass: 12.1,
     seal_lengths: {DD: 314.2, ZZ: 310.6, KK: 321.8, SSHH: 327, DDHH: 338.2, ZZHH: 338.2, KKHH: 349.4,
     JJHH: 338, TTHH: 349.2}, seal_friction: {SS: 40}, lengths_with: {lubricator=QZ: {UU: 343, SS: 343,
     DD: 354.2, ZZ: 354.2, KK: 365.4, SSHH: 367, DDHH: 378.2, ZZHH: 378.2, KKHH: 389.4, JJHH: 378,
     TTHH: 389.2}}}
  - {model: SRG65SLV, rail: SRG65, form: square, height: 90, width: 126, length: 380, body_length: 306.8,
     clearance: 11.5, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 200, thread: M16,
     thread_depth: 20, dynamic_rating: 352000, static_rating: 811000, roll_moment: 30900, pitch_moment: 41300,
     yaw_moment: 41300, pitch_moment_pair: 202000, yaw_moment_pair: 202000, mass: 16.1,
     seal_lengths: {DD: 391.2, ZZ: 387.6, KK: 398.8, SSHH: 404, DDHH: 415.2, ZZHH: 415.2, KKHH: 426.4,
     JJHH: 415, TTHH: 426.2}, seal_friction: {SS: 40}, note: "The table gives only the spacing of the outer
     holes; any between them are not drawn.", lengths_with: {lubricator=QZ: {UU: 420, SS: 420, DD: 431.2,
     ZZ: 431.2, KK: 442.4, SSHH: 444, DDHH: 455.2, ZZHH: 455.2, KKHH: 466.4, JJHH: 455, TTHH: 466.2}}}
  - {model: SRG85LC, rail: SRG85, form: flanged, height: 110, width: 215, length: 350, body_length: 250.8,
     clearance: 16, side_offset: 65, hole_spacing_across: 185, hole_spacing_along: 140, holes_along: 3,
     middle_hole_spacing: 140, middle_holes: 3, thread: M20, through_hole: 17.8, nipple_part: B-PT1/8,
     nipple_length: 16, dynamic_rating: 497000, static_rating: 990000, roll_moment: 51900,
     pitch_moment: 45300, yaw_moment: 45300, pitch_moment_pair: 239000, yaw_moment_pair: 239000, mass: 26.2,
     seal_lengths: {DD: 361.2, ZZ: 361, KK: 372.2}, seal_friction: {SS: 47}, ours: {holes_along: "Our reading
     of nine holes as three even rows of three.", middle_hole_spacing: "Taken as that of the outer holes."}}
  - {model: SRG100LC, rail: SRG100, form: flanged, height: 120, width: 250, length: 395, body_length: 280.2,
     clearance: 16, side_offset: 75, hole_spacing_across: 220, hole_spacing_along: 200, holes_along: 3,
     middle_hole_spacing: 200, middle_holes: 3, thread: M20, through_hole: 17.8, nipple_part: B-PT1/4,
     nipple_length: 16, dynamic_rating: 601000, static_rating: 1170000, roll_moment: 72300,
     pitch_moment: 60000, yaw_moment: 60000, pitch_moment_pair: 319000, yaw_moment_pair: 319000, mass: 37.6,
     seal_lengths: {DD: 406.2, ZZ: 411, KK: 422.2}, seal_friction: {SS: 53}, note: "Three of the nine holes
     have only 22 mm of thread. With DD seals, the block needs a side nipple.", ours: {holes_along: "Our
     reading of nine holes as three even rows of three.", middle_hole_spacing: "Taken as that of the outer
     holes."}}
