# THK SSR series. Dimensions, ratings and masses from THK's catalog 511RU, pages A1-108 to A1-112; classes,
# seals and mounting data from its other pages; friction from an older general catalog. Model-transcribed.
format: 1
vendor: THK
series: SSR
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: "N", moment: N*m, tolerance: um, torque: N*cm}
note: >-
  THK publishes no preload forces. The rails' names are ours and are no part of an order code. Seal friction
  is the printed maximum. Friction and the advice on preload come from an older general catalog. Sizes 15 and
  25 have the rail with the larger bolts, which a Y after the length orders. Stainless steel is offered in the
  sizes for which the tables give a stainless rail length. K is printed after the accuracy class; its place
  among T and M is ours. The older catalog prints the F of a treated surface last for block and rail, in a
  code without other symbols, and asks for a higher safety factor where the raceways are treated.
load_rule: {reverse_ratio: [0.50, 0.50], lateral_ratio: [0.53, 0.43], reverse_lateral_weight: 1.155}
friction_coefficient: 0.003
options:
  preload:
    label: Radial clearance
    default: normal
    choices:
      normal: {code: "", text: normal clearance, preload: 0, advice: "two rails, a steady load direction and
        few shocks: packing and welding machines, X and Y axes of general machines"}
      C1: {text: light preload, advice: "one rail, overhung loads, or light loads with high accuracy: robots,
        fast feeders, drilling machines, vertical axes"}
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
      GG: {text: light-contact seals, lengthens_block: true}
      PP: {text: "GG with side and any inner seals", lengthens_block: true}
  mounting:
    label: Rail mounting
    default: top
    choices:
      top: {code: "", text: bolted from above}
      bottom: {code: K, text: bolted from below}
  lubricator:
    label: Lubricator
    default: none
    choices:
      none: {code: "", text: no lubricator}
      QZ: {text: QZ lubricator, lengthens_block: true, removes_nipple: true}
  block_material:
    label: Block material
    default: steel
    choices:
      steel: {code: "", text: standard steel}
      stainless: {code: M, text: stainless steel}
  rail_material:
    label: Rail material
    default: steel
    choices:
      steel: {code: "", text: standard steel}
      stainless: {code: M, text: stainless steel}
  rail_cover:
    label: Rail cover
    default: none
    choices:
      none: {code: "", text: no cover}
      Z: {text: steel tape}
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
  - {when: {mounting: [bottom]}, allow: {accuracy: [normal, H]}, source: "p. A1-115"}
  - {when: {size: [35]}, allow: {block_material: [steel], rail_material: [steel]}, source: "p. A1-459"}
  - {when: {lubricator: [QZ]}, allow: {seal: [UU, SS, DD, ZZ, KK, SSHH, DDHH, ZZHH, KKHH, GG, PP]},
     source: "p. A1-487"}
  - {when: {model: [SSR15XTB, SSR20XTB, SSR25XTB]}, allow: {block_material: [steel], rail_material: [steel]},
     source: "p. A1-458, note 2"}
  - {when: {bellows: [fitted]}, note: "Tell THK that bellows will be fitted, since it machines the rail and
     the blocks for them. Ask THK about their lubrication, and about any orientation but horizontal.",
     source: "p. A1-499"}
  - {when: {mounting: [bottom]}, allow: {rail_cover: [none]}, note: "A rail bolted from below has no holes on
     top to cover.", source: "our own rule"}
order_codes:
  set: "{model}{blocks}{lubricator}{seal}{preload}{block_material}{block_finish}+{length}L{rail_holes}{accuracy}{rail_cover}{jointed}{mounting}{rail_material}{rail_finish}[-{rails}]"
order_marks: {jointed: T}
unmarked_ends: standard
bolt_torques:  # p. B1-101, for hexagon socket bolts
  M4: {steel: 412, cast iron: 274, aluminium: 206}
  M5: {steel: 882, cast iron: 588, aluminium: 441}
  M6: {steel: 1370, cast iron: 921, aluminium: 686}
  M8: {steel: 3040, cast iron: 2010, aluminium: 1470}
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
  - {sizes: [15, 20], rail: {tolerances: {normal: {height: 70, side_offset: 60, height_variation: 20,
     side_offset_variation: 20}, H: {height: 30, side_offset: 30, height_variation: 10,
     side_offset_variation: 10}, P: {height: [-30, 0], side_offset: [-20, 0], height_variation: 6,
     side_offset_variation: 6}, SP: {height: [-15, 0], side_offset: [-15, 0], height_variation: 4,
     side_offset_variation: 4}, UP: {height: [-8, 0], side_offset: [-8, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [25, 30, 35], rail: {tolerances: {normal: {height: 80, side_offset: 70, height_variation: 20,
     side_offset_variation: 25}, H: {height: 40, side_offset: 30, height_variation: 15,
     side_offset_variation: 15}, P: {height: [-40, 0], side_offset: [-30, 0], height_variation: 7,
     side_offset_variation: 7}, SP: {height: [-20, 0], side_offset: [-15, 0], height_variation: 5,
     side_offset_variation: 5}, UP: {height: [-10, 0], side_offset: [-10, 0], height_variation: 3,
     side_offset_variation: 3}}}}
rails:
  - {model: SSR15, size: 15, width: 15, height: 12.5, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.2, max_length: 3000,
     max_length_with: {rail_material=stainless: 1240}, bottom_thread: M5, bottom_thread_depth: 7,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 3.8, block_shoulder_height: 5.5,
     parallelism_tolerance: {normal: 35, C1: 25}, level_tolerance: {normal: 180, C1: 100},
     level_tolerance_span: 500, radial_clearance: {normal: [-4, 2], C1: [-10, -4]},
     code_fields: {rail_holes: "Y"}, bellows: {code: "JSSR15X-{closed}/{extended}", width: 51, height: 26,
     ratio: 5, step: 5}}
  - {model: SSR20, size: 20, width: 20, height: 15.5, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.1, max_length: 3000,
     max_length_with: {rail_material=stainless: 1480}, bottom_thread: M6, bottom_thread_depth: 9,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 5, block_shoulder_height: 7.5,
     parallelism_tolerance: {normal: 40, C1: 30}, level_tolerance: {normal: 180, C1: 100},
     level_tolerance_span: 500, radial_clearance: {normal: [-5, 2], C1: [-12, -5]},
     code_fields: {rail_holes: ""}, bellows: {code: "JSSR20X-{closed}/{extended}", width: 58, height: 30,
     ratio: 5, step: 5}}
  - {model: SSR25, size: 25, width: 23, height: 18, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 2.7, max_length: 3000,
     max_length_with: {rail_material=stainless: 2020}, bottom_thread: M6, bottom_thread_depth: 10,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 5.5, block_shoulder_height: 8,
     parallelism_tolerance: {normal: 50, C1: 35}, level_tolerance: {normal: 200, C1: 120},
     level_tolerance_span: 500, radial_clearance: {normal: [-6, 3], C1: [-15, -6]},
     code_fields: {rail_holes: "Y"}, bellows: {code: "JSSR25X-{closed}/{extended}", width: 71, height: 38,
     ratio: 7, step: 5}}
  - {model: SSR30, size: 30, width: 28, height: 23, pitch: 80, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 4.3, max_length: 3000,
     max_length_with: {rail_material=stainless: 2520}, bottom_thread: M8, bottom_thread_depth: 14,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 8, block_shoulder_height: 11.5,
     parallelism_tolerance: {normal: 60, C1: 40}, level_tolerance: {normal: 240, C1: 150},
     level_tolerance_span: 500, radial_clearance: {normal: [-7, 4], C1: [-18, -7]},
     code_fields: {rail_holes: ""}, bellows: {code: "JSSR30X-{closed}/{extended}", width: 76, height: 37.5,
     ratio: 7, step: 5}}
  - {model: SSR35, size: 35, width: 34, height: 27.5, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.4, max_length: 3000,
     bottom_thread: M8, bottom_thread_depth: 16, rail_corner_radius: 1, block_corner_radius: 1,
     rail_shoulder_height: 9, block_shoulder_height: 16, parallelism_tolerance: {normal: 70, C1: 50},
     level_tolerance: {normal: 300, C1: 210}, level_tolerance_span: 500, radial_clearance: {normal: [-8, 4],
     C1: [-20, -8]}, code_fields: {rail_holes: ""}, bellows: {code: "JSSR35X-{closed}/{extended}", width: 84,
     height: 39, ratio: 7, step: 5}}
blocks:
  - {model: SSR15XW, rail: SSR15, form: square, height: 24, width: 34, length: 56.9, body_length: 39.9,
     clearance: 4.5, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 7, dynamic_rating: 14700, static_rating: 16500, roll_moment: 96.2, pitch_moment: 79.2,
     yaw_moment: 48.6, pitch_moment_pair: 440, yaw_moment_pair: 274, mass: 0.15, seal_lengths: {DD: 63.9,
     ZZ: 61.5, KK: 67.3, SSHH: 76.1, DDHH: 81.9, ZZHH: 77.3, KKHH: 83.1, GG: 65.3, PP: 65.3},
     seal_friction: {UU: 2}, lengths_with: {lubricator=QZ: {UU: 75.9, SS: 75.9, DD: 81.7, ZZ: 79.3, KK: 85.1,
     SSHH: 92.1, DDHH: 97.9, ZZHH: 93.3, KKHH: 99.1}}}
  - {model: SSR20XW, rail: SSR20, form: square, height: 28, width: 42, length: 66.5, body_length: 46.6,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, hole_spacing_along: 32, thread: M5,
     thread_depth: 8, dynamic_rating: 19600, static_rating: 23400, roll_moment: 180, pitch_moment: 138,
     yaw_moment: 84.7, pitch_moment_pair: 723, yaw_moment_pair: 448, mass: 0.25, seal_lengths: {DD: 73.4,
     ZZ: 72.2, KK: 79.1, SSHH: 86.5, DDHH: 93.4, ZZHH: 88.9, KKHH: 95.8, GG: 74.6, PP: 74.6},
     seal_friction: {UU: 2.6}, lengths_with: {lubricator=QZ: {UU: 85, SS: 85, DD: 91.9, ZZ: 90.9, KK: 97.8,
     SSHH: 102.5, DDHH: 109.4, ZZHH: 104.9, KKHH: 111.8}}}
  - {model: SSR25XW, rail: SSR25, form: square, height: 33, width: 48, length: 83, body_length: 59.8,
     clearance: 6.8, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 9, dynamic_rating: 31500, static_rating: 36400, roll_moment: 330, pitch_moment: 258,
     yaw_moment: 158, pitch_moment_pair: 1420, yaw_moment_pair: 884, mass: 0.4, seal_lengths: {DD: 90.4,
     ZZ: 88.7, KK: 96.1, SSHH: 103, DDHH: 110.4, ZZHH: 105.4, KKHH: 112.8, GG: 90.6, PP: 90.6},
     seal_friction: {UU: 3.5}, lengths_with: {lubricator=QZ: {UU: 105.6, SS: 105.6, DD: 113, ZZ: 111.4,
     KK: 118.8, SSHH: 123, DDHH: 130.4, ZZHH: 125.4, KKHH: 132.8}}}
  - {model: SSR30XW, rail: SSR30, form: square, height: 42, width: 60, length: 97, body_length: 70.7,
     clearance: 9.5, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 12, dynamic_rating: 46500, static_rating: 52700, roll_moment: 571, pitch_moment: 446,
     yaw_moment: 274, pitch_moment_pair: 2400, yaw_moment_pair: 1490, mass: 0.8, seal_lengths: {DD: 105.1,
     ZZ: 102.7, KK: 110.8, SSHH: 121, DDHH: 129.1, ZZHH: 123.4, KKHH: 131.5, GG: 106.7, PP: 106.7},
     seal_friction: {UU: 4.9}, lengths_with: {lubricator=QZ: {UU: 119.7, SS: 119.7, DD: 127.8, ZZ: 125.4,
     KK: 133.5, SSHH: 141, DDHH: 149.1, ZZHH: 143.4, KKHH: 151.5}}}
  - {model: SSR35XW, rail: SSR35, form: square, height: 48, width: 70, length: 110.9, body_length: 80.5,
     clearance: 11.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, dynamic_rating: 64600, static_rating: 71600, roll_moment: 936, pitch_moment: 711,
     yaw_moment: 437, pitch_moment_pair: 3720, yaw_moment_pair: 2310, mass: 1.1, seal_lengths: {DD: 119.9,
     ZZ: 117.7, KK: 126.7, SSHH: 136.9, DDHH: 145.9, ZZHH: 139.3, KKHH: 148.3, GG: 121.7, PP: 121.7},
     seal_friction: {UU: 6.3}, lengths_with: {lubricator=QZ: {UU: 134.3, SS: 134.3, DD: 143.3, ZZ: 141.3,
     KK: 150.3, SSHH: 156.9, DDHH: 165.9, ZZHH: 159.3, KKHH: 168.3}}}
  - {model: SSR15XV, rail: SSR15, form: square, height: 24, width: 34, length: 40.3, body_length: 23.3,
     clearance: 4.5, side_offset: 9.5, hole_spacing_across: 26, thread: M4, thread_depth: 7,
     dynamic_rating: 9100, static_rating: 9700, roll_moment: 56.2, pitch_moment: 30.3, yaw_moment: 18.9,
     pitch_moment_pair: 192, yaw_moment_pair: 122, mass: 0.08, seal_lengths: {DD: 47.3, ZZ: 44.9, KK: 50.7,
     SSHH: 59.5, DDHH: 65.3, ZZHH: 60.7, KKHH: 66.5, GG: 48.7, PP: 48.7}, seal_friction: {UU: 2},
     lengths_with: {lubricator=QZ: {UU: 59.3, SS: 59.3, DD: 65.1, ZZ: 62.7, KK: 68.5, SSHH: 75.5, DDHH: 81.3,
     ZZHH: 76.7, KKHH: 82.5}}}
  - {model: SSR20XV, rail: SSR20, form: square, height: 28, width: 42, length: 47.7, body_length: 27.8,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, thread: M5, thread_depth: 8,
     dynamic_rating: 13400, static_rating: 14400, roll_moment: 111, pitch_moment: 52.3, yaw_moment: 32.6,
     pitch_moment_pair: 336, yaw_moment_pair: 213, mass: 0.14, seal_lengths: {DD: 54.6, ZZ: 53.4, KK: 60.3,
     SSHH: 67.7, DDHH: 74.6, ZZHH: 70.1, KKHH: 77, GG: 55.8, PP: 55.8}, seal_friction: {UU: 2.6},
     lengths_with: {lubricator=QZ: {UU: 66.2, SS: 66.2, DD: 73.1, ZZ: 72.1, KK: 79, SSHH: 83.7, DDHH: 90.6,
     ZZHH: 86.1, KKHH: 93}}}
  - {model: SSR25XV, rail: SSR25, form: square, height: 33, width: 48, length: 60, body_length: 36.8,
     clearance: 6.8, side_offset: 12.5, hole_spacing_across: 35, thread: M6, thread_depth: 9,
     dynamic_rating: 21700, static_rating: 22500, roll_moment: 204, pitch_moment: 104, yaw_moment: 65.2,
     pitch_moment_pair: 661, yaw_moment_pair: 419, mass: 0.23, seal_lengths: {DD: 67.4, ZZ: 65.7, KK: 73.1,
     SSHH: 80, DDHH: 87.4, ZZHH: 82.4, KKHH: 89.8, GG: 67.6, PP: 67.6}, seal_friction: {UU: 3.5},
     lengths_with: {lubricator=QZ: {UU: 82.6, SS: 82.6, DD: 90, ZZ: 88.4, KK: 95.8, SSHH: 100, DDHH: 107.4,
     ZZHH: 102.4, KKHH: 109.8}}}
  - {model: SSR15XTB, rail: SSR15, form: flanged, height: 24, width: 52, length: 56.9, body_length: 39.9,
     clearance: 4.5, side_offset: 18.5, hole_spacing_across: 41, hole_spacing_along: 26, through_hole: 4.5,
     dynamic_rating: 14700, static_rating: 16500, roll_moment: 96.2, pitch_moment: 79.2, yaw_moment: 48.6,
     pitch_moment_pair: 440, yaw_moment_pair: 274, mass: 0.19, seal_lengths: {DD: 63.9, ZZ: 61.5, KK: 67.3,
     SSHH: 76.1, DDHH: 81.9, ZZHH: 77.3, KKHH: 83.1, GG: 65.3, PP: 65.3}, seal_friction: {UU: 2},
     lengths_with: {lubricator=QZ: {UU: 75.9, SS: 75.9, DD: 81.7, ZZ: 79.3, KK: 85.1, SSHH: 92.1, DDHH: 97.9,
     ZZHH: 93.3, KKHH: 99.1}}}
  - {model: SSR20XTB, rail: SSR20, form: flanged, height: 28, width: 59, length: 66.5, body_length: 46.6,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, hole_spacing_along: 32, through_hole: 5.5,
     dynamic_rating: 19600, static_rating: 23400, roll_moment: 180, pitch_moment: 138, yaw_moment: 84.7,
     pitch_moment_pair: 723, yaw_moment_pair: 448, mass: 0.31, seal_lengths: {DD: 73.4, ZZ: 72.2, KK: 79.1,
     SSHH: 86.5, DDHH: 93.4, ZZHH: 88.9, KKHH: 95.8, GG: 74.6, PP: 74.6}, seal_friction: {UU: 2.6},
     lengths_with: {lubricator=QZ: {UU: 85, SS: 85, DD: 91.9, ZZ: 90.9, KK: 97.8, SSHH: 102.5, DDHH: 109.4,
     ZZHH: 104.9, KKHH: 111.8}}}
  - {model: SSR25XTB, rail: SSR25, form: flanged, height: 33, width: 73, length: 83, body_length: 59.8,
     clearance: 6.8, side_offset: 25, hole_spacing_across: 60, hole_spacing_along: 35, through_hole: 7,
     dynamic_rating: 31500, static_rating: 36400, roll_moment: 330, pitch_moment: 258, yaw_moment: 158,
     pitch_moment_pair: 1420, yaw_moment_pair: 884, mass: 0.53, seal_lengths: {DD: 90.4, ZZ: 88.7, KK: 96.1,
     SSHH: 103, DDHH: 110.4, ZZHH: 105.4, KKHH: 112.8, GG: 90.6, PP: 90.6}, seal_friction: {UU: 3.5},
     lengths_with: {lubricator=QZ: {UU: 105.6, SS: 105.6, DD: 113, ZZ: 111.4, KK: 118.8, SSHH: 123,
     DDHH: 130.4, ZZHH: 125.4, KKHH: 132.8}}}
