# THK SHS series. Dimensions, ratings and masses from THK's catalog 511RU, pages A1-96 to A1-100; classes,
# seals and mounting data from its other pages; friction from an older general catalog. Model-transcribed.
format: 1
vendor: THK
series: SHS
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: "N", moment: N*m, tolerance: um, torque: N*cm}
note: >-
  THK publishes no preload forces. The rails' names are ours and are no part of an order code. Seal friction
  is the printed maximum. Friction and the advice on preload come from an older general catalog. K is printed
  after the accuracy class; its place among T and M is ours. The older catalog prints the F of a treated
  surface last for block and rail, in a code without other symbols, and asks for a higher safety factor where
  the raceways are treated.
load_rule: {smaller_share: 1}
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
  - {when: {size: [15]}, allow: {preload: [normal, C1]}, source: "p. A1-70"}
  - {when: {lubricator: [QZ]}, allow: {seal: [UU, SS, DD, ZZ, KK, SSHH, DDHH, ZZHH, KKHH]}, source: "p.
     A1-487"}
  - {when: {bellows: [fitted]}, note: "Tell THK that bellows will be fitted, since it machines the rail and
     the blocks for them. Ask THK about their lubrication, and about any orientation but horizontal.",
     source: "p. A1-498"}
  - {when: {mounting: [bottom]}, allow: {rail_cover: [none]}, note: "A rail bolted from below has no holes on
     top to cover.", source: "our own rule"}
order_codes:
  set: "{model}{blocks}{lubricator}{seal}{preload}{block_finish}+{length}L{accuracy}{rail_cover}{jointed}{mounting}{rail_finish}[-{rails}]"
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
  - {model: SHS15, size: 15, width: 15, height: 13, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.3, max_length: 3000,
     bottom_thread: M5, bottom_thread_depth: 8, rail_corner_radius: 0.5, block_corner_radius: 0.5,
     rail_shoulder_height: 2.5, block_shoulder_height: 4, parallelism_tolerance: {normal: 25, C1: 18},
     level_tolerance: {normal: 130, C1: 85}, level_tolerance_span: 500, radial_clearance: {normal: [-5, 0],
     C1: [-12, -5]}, bellows: {code: "JSH15-{closed}/{extended}", width: 53, height: 26, ratio: 5, step: 5}}
  - {model: SHS20, size: 20, width: 20, height: 16.5, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.3, max_length: 3000,
     bottom_thread: M6, bottom_thread_depth: 10, rail_corner_radius: 0.5, block_corner_radius: 0.5,
     rail_shoulder_height: 3.5, block_shoulder_height: 5, parallelism_tolerance: {normal: 25, C1: 20, C0: 18},
     level_tolerance: {normal: 130, C1: 85, C0: 50}, level_tolerance_span: 500,
     radial_clearance: {normal: [-6, 0], C1: [-12, -6], C0: [-18, -12]},
     bellows: {code: "JSH20-{closed}/{extended}", width: 60, height: 30, ratio: 6, step: 5}}
  - {model: SHS25, size: 25, width: 23, height: 20, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3.2, max_length: 3000, bottom_thread: M6,
     bottom_thread_depth: 12, rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 5,
     block_shoulder_height: 5, parallelism_tolerance: {normal: 30, C1: 22, C0: 20},
     level_tolerance: {normal: 130, C1: 85, C0: 70}, level_tolerance_span: 500,
     radial_clearance: {normal: [-8, 0], C1: [-14, -8], C0: [-20, -14]},
     bellows: {code: "JSH25-{closed}/{extended}", width: 75, height: 36, ratio: 7, step: 5}}
  - {model: SHS30, size: 30, width: 28, height: 23, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 4.5, max_length: 3000,
     bottom_thread: M8, bottom_thread_depth: 15, rail_corner_radius: 1, block_corner_radius: 1,
     rail_shoulder_height: 5, block_shoulder_height: 5, parallelism_tolerance: {normal: 40, C1: 30, C0: 27},
     level_tolerance: {normal: 170, C1: 110, C0: 90}, level_tolerance_span: 500,
     radial_clearance: {normal: [-9, 0], C1: [-17, -9], C0: [-27, -17]},
     bellows: {code: "JSH30-{closed}/{extended}", width: 80, height: 38, ratio: 7, step: 5}}
  - {model: SHS35, size: 35, width: 34, height: 26, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.2, max_length: 3000,
     bottom_thread: M8, bottom_thread_depth: 17, rail_corner_radius: 1, block_corner_radius: 1,
     rail_shoulder_height: 6, block_shoulder_height: 6, parallelism_tolerance: {normal: 50, C1: 35, C0: 30},
     level_tolerance: {normal: 210, C1: 150, C0: 120}, level_tolerance_span: 500,
     radial_clearance: {normal: [-11, 0], C1: [-19, -11], C0: [-29, -19]},
     bellows: {code: "JSH35-{closed}/{extended}", width: 86, height: 40.5, ratio: 7, step: 5}}
  - {model: SHS45, size: 45, width: 45, height: 32, pitch: 105, end_distance: 22.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 10.4, max_length: 3090,
     bottom_thread: M12, bottom_thread_depth: 20, rail_corner_radius: 1, block_corner_radius: 1,
     rail_shoulder_height: 7.5, block_shoulder_height: 8, parallelism_tolerance: {normal: 60, C1: 40, C0: 35},
     level_tolerance: {normal: 250, C1: 170, C0: 140}, level_tolerance_span: 500,
     radial_clearance: {normal: [-12, 0], C1: [-22, -12], C0: [-32, -22]},
     bellows: {code: "JSH45-{closed}/{extended}", width: 97, height: 46, ratio: 7, step: 5}}
  - {model: SHS55, size: 55, width: 53, height: 38, pitch: 120, end_distance: 30, hole_diameter: 16,
     counterbore_diameter: 23, counterbore_depth: 20, mass_per_metre: 14.5, max_length: 3060,
     bottom_thread: M14, bottom_thread_depth: 24, rail_corner_radius: 1.5, block_corner_radius: 1.5,
     rail_shoulder_height: 10, block_shoulder_height: 10, parallelism_tolerance: {normal: 70, C1: 50, C0: 45},
     level_tolerance: {normal: 300, C1: 210, C0: 170}, level_tolerance_span: 500,
     radial_clearance: {normal: [-15, 0], C1: [-28, -16], C0: [-38, -28]},
     bellows: {code: "JSH55-{closed}/{extended}", width: 105, height: 48, ratio: 7, step: 5}}
  - {model: SHS65, size: 65, width: 63, height: 53, pitch: 150, end_distance: 35, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 23.7, max_length: 3000,
     bottom_thread: M20, bottom_thread_depth: 30, rail_corner_radius: 1.5, block_corner_radius: 1.5,
     rail_shoulder_height: 15, block_shoulder_height: 10, parallelism_tolerance: {normal: 80, C1: 60, C0: 55},
     level_tolerance: {normal: 350, C1: 250, C0: 200}, level_tolerance_span: 500,
     radial_clearance: {normal: [-18, 0], C1: [-34, -22], C0: [-45, -34]},
     bellows: {code: "JSH65-{closed}/{extended}", width: 126, height: 63, ratio: 9, step: 5}}
blocks:
  - {model: SHS15C, rail: SHS15, form: flanged, height: 24, width: 47, length: 64.4, body_length: 48,
     clearance: 3, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     through_hole: 4.4, dynamic_rating: 14200, static_rating: 24200, roll_moment: 160, pitch_moment: 175,
     yaw_moment: 175, pitch_moment_pair: 898, yaw_moment_pair: 898, mass: 0.23, seal_lengths: {DD: 69.8,
     ZZ: 66.8, KK: 72.2, SSHH: 78.6, DDHH: 84, ZZHH: 79.8, KKHH: 85.2}, seal_friction: {SS: 4.5},
     lengths_with: {lubricator=QZ: {UU: 84.4, SS: 84.4, DD: 89.8, ZZ: 86.8, KK: 92.2, SSHH: 100, DDHH: 105.4,
     ZZHH: 101.2, KKHH: 106.6}}}
  - {model: SHS15LC, rail: SHS15, form: flanged, height: 24, width: 47, length: 79.4, body_length: 63,
     clearance: 3, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     through_hole: 4.4, dynamic_rating: 17200, static_rating: 31900, roll_moment: 212, pitch_moment: 296,
     yaw_moment: 296, pitch_moment_pair: 1430, yaw_moment_pair: 1430, mass: 0.29, seal_lengths: {DD: 84.8,
     ZZ: 81.8, KK: 87.2, SSHH: 93.6, DDHH: 99, ZZHH: 94.8, KKHH: 100.2}, seal_friction: {SS: 4.5},
     lengths_with: {lubricator=QZ: {UU: 99.4, SS: 99.4, DD: 104.8, ZZ: 101.8, KK: 107.2, SSHH: 115,
     DDHH: 120.4, ZZHH: 116.2, KKHH: 121.6}}}
  - {model: SHS20C, rail: SHS20, form: flanged, height: 30, width: 63, length: 79, body_length: 59,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     through_hole: 5.4, dynamic_rating: 22300, static_rating: 38400, roll_moment: 361, pitch_moment: 334,
     yaw_moment: 334, pitch_moment_pair: 1750, yaw_moment_pair: 1750, mass: 0.46, seal_lengths: {DD: 85.4,
     ZZ: 83, KK: 89.4, SSHH: 93.6, DDHH: 100, ZZHH: 96, KKHH: 102.4}, seal_friction: {SS: 7},
     lengths_with: {lubricator=QZ: {UU: 99, SS: 99, DD: 105.4, ZZ: 103, KK: 109.4, SSHH: 115.4, DDHH: 121.8,
     ZZHH: 117.8, KKHH: 124.2}}}
  - {model: SHS20LC, rail: SHS20, form: flanged, height: 30, width: 63, length: 98, body_length: 78,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     through_hole: 5.4, dynamic_rating: 28100, static_rating: 50300, roll_moment: 473, pitch_moment: 568,
     yaw_moment: 568, pitch_moment_pair: 2800, yaw_moment_pair: 2800, mass: 0.61, seal_lengths: {DD: 104.4,
     ZZ: 102, KK: 108.4, SSHH: 112.6, DDHH: 119, ZZHH: 115, KKHH: 121.4}, seal_friction: {SS: 7},
     lengths_with: {lubricator=QZ: {UU: 118, SS: 118, DD: 124.4, ZZ: 122, KK: 128.4, SSHH: 134.4, DDHH: 140.8,
     ZZHH: 136.8, KKHH: 143.2}}}
  - {model: SHS25C, rail: SHS25, form: flanged, height: 36, width: 70, length: 92, body_length: 71,
     clearance: 5.8, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     through_hole: 6.8, dynamic_rating: 31700, static_rating: 52400, roll_moment: 563, pitch_moment: 566,
     yaw_moment: 566, pitch_moment_pair: 2750, yaw_moment_pair: 2750, mass: 0.72, seal_lengths: {DD: 101.6,
     ZZ: 100.4, KK: 107.6, SSHH: 112, DDHH: 119.2, ZZHH: 114.4, KKHH: 121.6}, seal_friction: {SS: 10.5},
     lengths_with: {lubricator=QZ: {UU: 114.4, SS: 114.4, DD: 121.6, ZZ: 120.4, KK: 127.6, SSHH: 132,
     DDHH: 139.2, ZZHH: 134.4, KKHH: 141.6}}}
  - {model: SHS25LC, rail: SHS25, form: flanged, height: 36, width: 70, length: 109, body_length: 88,
     clearance: 5.8, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     through_hole: 6.8, dynamic_rating: 36800, static_rating: 64700, roll_moment: 696, pitch_moment: 848,
     yaw_moment: 848, pitch_moment_pair: 3980, yaw_moment_pair: 3980, mass: 0.89, seal_lengths: {DD: 118.6,
     ZZ: 117.4, KK: 124.6, SSHH: 129, DDHH: 136.2, ZZHH: 131.4, KKHH: 138.6}, seal_friction: {SS: 10.5},
     lengths_with: {lubricator=QZ: {UU: 131.4, SS: 131.4, DD: 138.6, ZZ: 137.4, KK: 144.6, SSHH: 149,
     DDHH: 156.2, ZZHH: 151.4, KKHH: 158.6}}}
  - {model: SHS30C, rail: SHS30, form: flanged, height: 42, width: 90, length: 106, body_length: 80,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     through_hole: 8.5, dynamic_rating: 44800, static_rating: 66600, roll_moment: 865, pitch_moment: 786,
     yaw_moment: 786, pitch_moment_pair: 4080, yaw_moment_pair: 4080, mass: 1.34, seal_lengths: {DD: 116,
     ZZ: 113.8, KK: 122.4, SSHH: 129.4, DDHH: 138, ZZHH: 131.8, KKHH: 140.4}, seal_friction: {SS: 17},
     lengths_with: {lubricator=QZ: {UU: 127.4, SS: 127.4, DD: 136, ZZ: 133.8, KK: 142.4, SSHH: 149.4,
     DDHH: 158, ZZHH: 151.8, KKHH: 160.4}}}
  - {model: SHS30LC, rail: SHS30, form: flanged, height: 42, width: 90, length: 131, body_length: 105,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     through_hole: 8.5, dynamic_rating: 54200, static_rating: 88800, roll_moment: 1150, pitch_moment: 1360,
     yaw_moment: 1360, pitch_moment_pair: 6600, yaw_moment_pair: 6600, mass: 1.66, seal_lengths: {DD: 141,
     ZZ: 138.8, KK: 147.4, SSHH: 154.4, DDHH: 163, ZZHH: 156.8, KKHH: 165.4}, seal_friction: {SS: 17},
     lengths_with: {lubricator=QZ: {UU: 152.4, SS: 152.4, DD: 161, ZZ: 158.8, KK: 167.4, SSHH: 174.4,
     DDHH: 183, ZZHH: 176.8, KKHH: 185.4}}}
  - {model: SHS35C, rail: SHS35, form: flanged, height: 48, width: 100, length: 122, body_length: 93,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     through_hole: 8.5, dynamic_rating: 62300, static_rating: 96600, roll_moment: 1530, pitch_moment: 1380,
     yaw_moment: 1380, pitch_moment_pair: 6760, yaw_moment_pair: 6760, mass: 1.9, seal_lengths: {DD: 134.8,
     ZZ: 132.4, KK: 142.2, SSHH: 148, DDHH: 157.8, ZZHH: 150.4, KKHH: 160.2}, seal_friction: {SS: 20.5},
     lengths_with: {lubricator=QZ: {UU: 145, SS: 145, DD: 154.8, ZZ: 152.4, KK: 162.2, SSHH: 168, DDHH: 177.8,
     ZZHH: 170.4, KKHH: 180.2}}}
  - {model: SHS35LC, rail: SHS35, form: flanged, height: 48, width: 100, length: 152, body_length: 123,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     through_hole: 8.5, dynamic_rating: 72900, static_rating: 127000, roll_moment: 2010, pitch_moment: 2340,
     yaw_moment: 2340, pitch_moment_pair: 10900, yaw_moment_pair: 10900, mass: 2.54, seal_lengths: {DD: 164.8,
     ZZ: 162.4, KK: 172.2, SSHH: 178, DDHH: 187.8, ZZHH: 180.4, KKHH: 190.2}, seal_friction: {SS: 20.5},
     lengths_with: {lubricator=QZ: {UU: 175, SS: 175, DD: 184.8, ZZ: 182.4, KK: 192.2, SSHH: 198, DDHH: 207.8,
     ZZHH: 200.4, KKHH: 210.2}}}
  - {model: SHS45C, rail: SHS45, form: flanged, height: 60, width: 120, length: 140, body_length: 106,
     clearance: 8.9, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     through_hole: 10.5, dynamic_rating: 82800, static_rating: 126000, roll_moment: 2680, pitch_moment: 2050,
     yaw_moment: 2050, pitch_moment_pair: 10100, yaw_moment_pair: 10100, mass: 3.24, seal_lengths: {DD: 152.8,
     ZZ: 151.2, KK: 161, SSHH: 169, DDHH: 178.8, ZZHH: 172.2, KKHH: 182}, seal_friction: {SS: 30},
     lengths_with: {lubricator=QZ: {UU: 173, SS: 173, DD: 182.8, ZZ: 181.2, KK: 191, SSHH: 199, DDHH: 208.8,
     ZZHH: 202.2, KKHH: 212}}}
  - {model: SHS45LC, rail: SHS45, form: flanged, height: 60, width: 120, length: 174, body_length: 140,
     clearance: 8.9, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     through_hole: 10.5, dynamic_rating: 100000, static_rating: 166000, roll_moment: 3530, pitch_moment: 3460,
     yaw_moment: 3460, pitch_moment_pair: 16300, yaw_moment_pair: 16300, mass: 4.19, seal_lengths: {DD: 186.8,
     ZZ: 185.2, KK: 195, SSHH: 203, DDHH: 212.8, ZZHH: 206.2, KKHH: 216}, seal_friction: {SS: 30},
     lengths_with: {lubricator=QZ: {UU: 207, SS: 207, DD: 216.8, ZZ: 215.2, KK: 225, SSHH: 233, DDHH: 242.8,
     ZZHH: 236.2, KKHH: 246}}}
  - {model: SHS55C, rail: SHS55, form: flanged, height: 70, width: 140, length: 171, body_length: 131,
     clearance: 12.7, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     through_hole: 12.5, dynamic_rating: 128000, static_rating: 197000, roll_moment: 4900, pitch_moment: 3960,
     yaw_moment: 3960, pitch_moment_pair: 19300, yaw_moment_pair: 19300, mass: 5.35, seal_lengths: {DD: 186.6,
     ZZ: 184.2, KK: 195.4, SSHH: 202, DDHH: 213.2, ZZHH: 205.2, KKHH: 216.4}, seal_friction: {SS: 31.5},
     lengths_with: {lubricator=QZ: {UU: 205.4, SS: 205.4, DD: 216.6, ZZ: 214.2, KK: 225.4, SSHH: 232,
     DDHH: 243.2, ZZHH: 235.2, KKHH: 246.4}}}
  - {model: SHS55LC, rail: SHS55, form: flanged, height: 70, width: 140, length: 213, body_length: 173,
     clearance: 12.7, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     through_hole: 12.5, dynamic_rating: 161000, static_rating: 259000, roll_moment: 6440, pitch_moment: 6680,
     yaw_moment: 6680, pitch_moment_pair: 31100, yaw_moment_pair: 31100, mass: 6.97, seal_lengths: {DD: 228.6,
     ZZ: 226.2, KK: 237.4, SSHH: 244, DDHH: 255.2, ZZHH: 247.2, KKHH: 258.4}, seal_friction: {SS: 31.5},
     lengths_with: {lubricator=QZ: {UU: 247.4, SS: 247.4, DD: 258.6, ZZ: 256.2, KK: 267.4, SSHH: 274,
     DDHH: 285.2, ZZHH: 277.2, KKHH: 288.4}}}
  - {model: SHS65C, rail: SHS65, form: flanged, height: 90, width: 170, length: 221, body_length: 175,
     clearance: 19, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     through_hole: 14.5, dynamic_rating: 205000, static_rating: 320000, roll_moment: 9400, pitch_moment: 8260,
     yaw_moment: 8260, pitch_moment_pair: 40400, yaw_moment_pair: 40400, mass: 10.7, seal_lengths: {DD: 238.6,
     ZZ: 236.2, KK: 248.6, SSHH: 258, DDHH: 270.4, ZZHH: 261.2, KKHH: 273.6}, seal_friction: {SS: 43},
     lengths_with: {lubricator=QZ: {UU: 256.2, SS: 256.2, DD: 268.6, ZZ: 266.2, KK: 278.6, SSHH: 288,
     DDHH: 300.4, ZZHH: 291.2, KKHH: 303.6}}}
  - {model: SHS65LC, rail: SHS65, form: flanged, height: 90, width: 170, length: 272, body_length: 226,
     clearance: 19, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     through_hole: 14.5, dynamic_rating: 253000, static_rating: 408000, roll_moment: 11900,
     pitch_moment: 13300, yaw_moment: 13300, pitch_moment_pair: 62600, yaw_moment_pair: 62600, mass: 13.7,
     seal_lengths: {DD: 289.6, ZZ: 287.2, KK: 299.6, SSHH: 309, DDHH: 321.4, ZZHH: 312.2, KKHH: 324.6},
     seal_friction: {SS: 43}, lengths_with: {lubricator=QZ: {UU: 307.2, SS: 307.2, DD: 319.6, ZZ: 317.2,
     KK: 329.6, SSHH: 339, DDHH: 351.4, ZZHH: 342.2, KKHH: 354.6}}}
  - {model: SHS15V, rail: SHS15, form: square, height: 24, width: 34, length: 64.4, body_length: 48,
     clearance: 3, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 4, dynamic_rating: 14200, static_rating: 24200, roll_moment: 160, pitch_moment: 175,
     yaw_moment: 175, pitch_moment_pair: 898, yaw_moment_pair: 898, mass: 0.19, seal_lengths: {DD: 69.8,
     ZZ: 66.8, KK: 72.2, SSHH: 78.6, DDHH: 84, ZZHH: 79.8, KKHH: 85.2}, seal_friction: {SS: 4.5},
     lengths_with: {lubricator=QZ: {UU: 84.4, SS: 84.4, DD: 89.8, ZZ: 86.8, KK: 92.2, SSHH: 100, DDHH: 105.4,
     ZZHH: 101.2, KKHH: 106.6}}}
  - {model: SHS15LV, rail: SHS15, form: square, height: 24, width: 34, length: 79.4, body_length: 63,
     clearance: 3, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 34, thread: M4,
     thread_depth: 4, dynamic_rating: 17200, static_rating: 31900, roll_moment: 212, pitch_moment: 296,
     yaw_moment: 296, pitch_moment_pair: 1430, yaw_moment_pair: 1430, mass: 0.22, seal_lengths: {DD: 84.8,
     ZZ: 81.8, KK: 87.2, SSHH: 93.6, DDHH: 99, ZZHH: 94.8, KKHH: 100.2}, seal_friction: {SS: 4.5},
     lengths_with: {lubricator=QZ: {UU: 99.4, SS: 99.4, DD: 104.8, ZZ: 101.8, KK: 107.2, SSHH: 115,
     DDHH: 120.4, ZZHH: 116.2, KKHH: 121.6}}}
  - {model: SHS20V, rail: SHS20, form: square, height: 30, width: 44, length: 79, body_length: 59,
     clearance: 4.6, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, thread: M5,
     thread_depth: 5, dynamic_rating: 22300, static_rating: 38400, roll_moment: 361, pitch_moment: 334,
     yaw_moment: 334, pitch_moment_pair: 1750, yaw_moment_pair: 1750, mass: 0.35, seal_lengths: {DD: 85.4,
     ZZ: 83, KK: 89.4, SSHH: 93.6, DDHH: 100, ZZHH: 96, KKHH: 102.4}, seal_friction: {SS: 7},
     lengths_with: {lubricator=QZ: {UU: 99, SS: 99, DD: 105.4, ZZ: 103, KK: 109.4, SSHH: 115.4, DDHH: 121.8,
     ZZHH: 117.8, KKHH: 124.2}}}
  - {model: SHS20LV, rail: SHS20, form: square, height: 30, width: 44, length: 98, body_length: 78,
     clearance: 4.6, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 50, thread: M5,
     thread_depth: 5, dynamic_rating: 28100, static_rating: 50300, roll_moment: 473, pitch_moment: 568,
     yaw_moment: 568, pitch_moment_pair: 2800, yaw_moment_pair: 2800, mass: 0.46, seal_lengths: {DD: 104.4,
     ZZ: 102, KK: 108.4, SSHH: 112.6, DDHH: 119, ZZHH: 115, KKHH: 121.4}, seal_friction: {SS: 7},
     lengths_with: {lubricator=QZ: {UU: 118, SS: 118, DD: 124.4, ZZ: 122, KK: 128.4, SSHH: 134.4, DDHH: 140.8,
     ZZHH: 136.8, KKHH: 143.2}}}
  - {model: SHS25V, rail: SHS25, form: square, height: 36, width: 48, length: 92, body_length: 71,
     clearance: 5.8, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 6.5, dynamic_rating: 31700, static_rating: 52400, roll_moment: 563, pitch_moment: 566,
     yaw_moment: 566, pitch_moment_pair: 2750, yaw_moment_pair: 2750, mass: 0.54, seal_lengths: {DD: 101.6,
     ZZ: 100.4, KK: 107.6, SSHH: 112, DDHH: 119.2, ZZHH: 114.4, KKHH: 121.6}, seal_friction: {SS: 10.5},
     lengths_with: {lubricator=QZ: {UU: 114.4, SS: 114.4, DD: 121.6, ZZ: 120.4, KK: 127.6, SSHH: 132,
     DDHH: 139.2, ZZHH: 134.4, KKHH: 141.6}}}
  - {model: SHS25LV, rail: SHS25, form: square, height: 36, width: 48, length: 109, body_length: 88,
     clearance: 5.8, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 6.5, dynamic_rating: 36800, static_rating: 64700, roll_moment: 696, pitch_moment: 848,
     yaw_moment: 848, pitch_moment_pair: 3980, yaw_moment_pair: 3980, mass: 0.67, seal_lengths: {DD: 118.6,
     ZZ: 117.4, KK: 124.6, SSHH: 129, DDHH: 136.2, ZZHH: 131.4, KKHH: 138.6}, seal_friction: {SS: 10.5},
     lengths_with: {lubricator=QZ: {UU: 131.4, SS: 131.4, DD: 138.6, ZZ: 137.4, KK: 144.6, SSHH: 149,
     DDHH: 156.2, ZZHH: 151.4, KKHH: 158.6}}}
  - {model: SHS30V, rail: SHS30, form: square, height: 42, width: 60, length: 106, body_length: 80,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 8, dynamic_rating: 44800, static_rating: 66600, roll_moment: 865, pitch_moment: 786,
     yaw_moment: 786, pitch_moment_pair: 4080, yaw_moment_pair: 4080, mass: 0.94, seal_lengths: {DD: 116,
     ZZ: 113.8, KK: 122.4, SSHH: 129.4, DDHH: 138, ZZHH: 131.8, KKHH: 140.4}, seal_friction: {SS: 17},
     lengths_with: {lubricator=QZ: {UU: 127.4, SS: 127.4, DD: 136, ZZ: 133.8, KK: 142.4, SSHH: 149.4,
     DDHH: 158, ZZHH: 151.8, KKHH: 160.4}}}
  - {model: SHS30LV, rail: SHS30, form: square, height: 42, width: 60, length: 131, body_length: 105,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 8, dynamic_rating: 54200, static_rating: 88800, roll_moment: 1150, pitch_moment: 1360,
     yaw_moment: 1360, pitch_moment_pair: 6600, yaw_moment_pair: 6600, mass: 1.16, seal_lengths: {DD: 141,
     ZZ: 138.8, KK: 147.4, SSHH: 154.4, DDHH: 163, ZZHH: 156.8, KKHH: 165.4}, seal_friction: {SS: 17},
     lengths_with: {lubricator=QZ: {UU: 152.4, SS: 152.4, DD: 161, ZZ: 158.8, KK: 167.4, SSHH: 174.4,
     DDHH: 183, ZZHH: 176.8, KKHH: 185.4}}}
  - {model: SHS35V, rail: SHS35, form: square, height: 48, width: 70, length: 122, body_length: 93,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 10, dynamic_rating: 62300, static_rating: 96600, roll_moment: 1530, pitch_moment: 1380,
     yaw_moment: 1380, pitch_moment_pair: 6760, yaw_moment_pair: 6760, mass: 1.4, seal_lengths: {DD: 134.8,
     ZZ: 132.4, KK: 142.2, SSHH: 148, DDHH: 157.8, ZZHH: 150.4, KKHH: 160.2}, seal_friction: {SS: 20.5},
     lengths_with: {lubricator=QZ: {UU: 145, SS: 145, DD: 154.8, ZZ: 152.4, KK: 162.2, SSHH: 168, DDHH: 177.8,
     ZZHH: 170.4, KKHH: 180.2}}}
  - {model: SHS35LV, rail: SHS35, form: square, height: 48, width: 70, length: 152, body_length: 123,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 10, dynamic_rating: 72900, static_rating: 127000, roll_moment: 2010, pitch_moment: 2340,
     yaw_moment: 2340, pitch_moment_pair: 10900, yaw_moment_pair: 10900, mass: 1.84, seal_lengths: {DD: 164.8,
     ZZ: 162.4, KK: 172.2, SSHH: 178, DDHH: 187.8, ZZHH: 180.4, KKHH: 190.2}, seal_friction: {SS: 20.5},
     lengths_with: {lubricator=QZ: {UU: 175, SS: 175, DD: 184.8, ZZ: 182.4, KK: 192.2, SSHH: 198, DDHH: 207.8,
     ZZHH: 200.4, KKHH: 210.2}}}
  - {model: SHS45V, rail: SHS45, form: square, height: 60, width: 86, length: 140, body_length: 106,
     clearance: 8.9, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 15, dynamic_rating: 82800, static_rating: 126000, roll_moment: 2680, pitch_moment: 2050,
     yaw_moment: 2050, pitch_moment_pair: 10100, yaw_moment_pair: 10100, mass: 2.54, seal_lengths: {DD: 152.8,
     ZZ: 151.2, KK: 161, SSHH: 169, DDHH: 178.8, ZZHH: 172.2, KKHH: 182}, seal_friction: {SS: 30},
     lengths_with: {lubricator=QZ: {UU: 173, SS: 173, DD: 182.8, ZZ: 181.2, KK: 191, SSHH: 199, DDHH: 208.8,
     ZZHH: 202.2, KKHH: 212}}}
  - {model: SHS45LV, rail: SHS45, form: square, height: 60, width: 86, length: 174, body_length: 140,
     clearance: 8.9, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 15, dynamic_rating: 100000, static_rating: 166000, roll_moment: 3530, pitch_moment: 3460,
     yaw_moment: 3460, pitch_moment_pair: 16300, yaw_moment_pair: 16300, mass: 3.19, seal_lengths: {DD: 186.8,
     ZZ: 185.2, KK: 195, SSHH: 203, DDHH: 212.8, ZZHH: 206.2, KKHH: 216}, seal_friction: {SS: 30},
     lengths_with: {lubricator=QZ: {UU: 207, SS: 207, DD: 216.8, ZZ: 215.2, KK: 225, SSHH: 233, DDHH: 242.8,
     ZZHH: 236.2, KKHH: 246}}}
  - {model: SHS55V, rail: SHS55, form: square, height: 70, width: 100, length: 171, body_length: 131,
     clearance: 12.7, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 15, dynamic_rating: 128000, static_rating: 197000, roll_moment: 4900, pitch_moment: 3960,
     yaw_moment: 3960, pitch_moment_pair: 19300, yaw_moment_pair: 19300, mass: 4.05, seal_lengths: {DD: 186.6,
     ZZ: 184.2, KK: 195.4, SSHH: 202, DDHH: 213.2, ZZHH: 205.2, KKHH: 216.4}, seal_friction: {SS: 31.5},
     lengths_with: {lubricator=QZ: {UU: 205.4, SS: 205.4, DD: 216.6, ZZ: 214.2, KK: 225.4, SSHH: 232,
     DDHH: 243.2, ZZHH: 235.2, KKHH: 246.4}}}
  - {model: SHS55LV, rail: SHS55, form: square, height: 70, width: 100, length: 213, body_length: 173,
     clearance: 12.7, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 15, dynamic_rating: 161000, static_rating: 259000, roll_moment: 6440, pitch_moment: 6680,
     yaw_moment: 6680, pitch_moment_pair: 31100, yaw_moment_pair: 31100, mass: 5.23, seal_lengths: {DD: 228.6,
     ZZ: 226.2, KK: 237.4, SSHH: 244, DDHH: 255.2, ZZHH: 247.2, KKHH: 258.4}, seal_friction: {SS: 31.5},
     lengths_with: {lubricator=QZ: {UU: 247.4, SS: 247.4, DD: 258.6, ZZ: 256.2, KK: 267.4, SSHH: 274,
     DDHH: 285.2, ZZHH: 277.2, KKHH: 288.4}}}
  - {model: SHS65V, rail: SHS65, form: square, height: 90, width: 126, length: 221, body_length: 175,
     clearance: 19, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 70, thread: M16,
     thread_depth: 20, dynamic_rating: 205000, static_rating: 320000, roll_moment: 9400, pitch_moment: 8260,
     yaw_moment: 8260, pitch_moment_pair: 40400, yaw_moment_pair: 40400, mass: 8.41, seal_lengths: {DD: 238.6,
     ZZ: 236.2, KK: 248.6, SSHH: 258, DDHH: 270.4, ZZHH: 261.2, KKHH: 273.6}, seal_friction: {SS: 43},
     lengths_with: {lubricator=QZ: {UU: 256.2, SS: 256.2, DD: 268.6, ZZ: 266.2, KK: 278.6, SSHH: 288,
     DDHH: 300.4, ZZHH: 291.2, KKHH: 303.6}}}
  - {model: SHS65LV, rail: SHS65, form: square, height: 90, width: 126, length: 272, body_length: 226,
     clearance: 19, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 120, thread: M16,
     thread_depth: 20, dynamic_rating: 253000, static_rating: 408000, roll_moment: 11900, pitch_moment: 13300,
     yaw_moment: 13300, pitch_moment_pair: 62600, yaw_moment_pair: 62600, mass: 10.7,
     seal_lengths: {DD: 289.6, ZZ: 287.2, KK: 299.6, SSHH: 309, DDHH: 321.4, ZZHH: 312.2, KKHH: 324.6},
     seal_friction: {SS: 43}, lengths_with: {lubricator=QZ: {UU: 307.2, SS: 307.2, DD: 319.6, ZZ: 317.2,
     KK: 329.6, SSHH: 339, DDHH: 351.4, ZZHH: 342.2, KKHH: 354.6}}}
  - {model: SHS15R, rail: SHS15, form: square, height: 28, width: 34, length: 64.4, body_length: 48,
     clearance: 3, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 5, dynamic_rating: 14200, static_rating: 24200, roll_moment: 160, pitch_moment: 175,
     yaw_moment: 175, pitch_moment_pair: 898, yaw_moment_pair: 898, mass: 0.22, seal_lengths: {DD: 69.8,
     ZZ: 66.8, KK: 72.2, SSHH: 78.6, DDHH: 84, ZZHH: 79.8, KKHH: 85.2}, seal_friction: {SS: 4.5},
     lengths_with: {lubricator=QZ: {UU: 84.4, SS: 84.4, DD: 89.8, ZZ: 86.8, KK: 92.2, SSHH: 100, DDHH: 105.4,
     ZZHH: 101.2, KKHH: 106.6}}}
  - {model: SHS25R, rail: SHS25, form: square, height: 40, width: 48, length: 92, body_length: 71,
     clearance: 5.8, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 8, dynamic_rating: 31700, static_rating: 52400, roll_moment: 563, pitch_moment: 566,
     yaw_moment: 566, pitch_moment_pair: 2750, yaw_moment_pair: 2750, mass: 0.66, seal_lengths: {DD: 101.6,
     ZZ: 100.4, KK: 107.6, SSHH: 112, DDHH: 119.2, ZZHH: 114.4, KKHH: 121.6}, seal_friction: {SS: 10.5},
     lengths_with: {lubricator=QZ: {UU: 114.4, SS: 114.4, DD: 121.6, ZZ: 120.4, KK: 127.6, SSHH: 132,
     DDHH: 139.2, ZZHH: 134.4, KKHH: 141.6}}}
  - {model: SHS25LR, rail: SHS25, form: square, height: 40, width: 48, length: 109, body_length: 88,
     clearance: 5.8, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 8, dynamic_rating: 36800, static_rating: 64700, roll_moment: 696, pitch_moment: 848,
     yaw_moment: 848, pitch_moment_pair: 3980, yaw_moment_pair: 3980, mass: 0.8, seal_lengths: {DD: 118.6,
     ZZ: 117.4, KK: 124.6, SSHH: 129, DDHH: 136.2, ZZHH: 131.4, KKHH: 138.6}, seal_friction: {SS: 10.5},
     lengths_with: {lubricator=QZ: {UU: 131.4, SS: 131.4, DD: 138.6, ZZ: 137.4, KK: 144.6, SSHH: 149,
     DDHH: 156.2, ZZHH: 151.4, KKHH: 158.6}}}
  - {model: SHS30R, rail: SHS30, form: square, height: 45, width: 60, length: 106, body_length: 80,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, dynamic_rating: 44800, static_rating: 66600, roll_moment: 865, pitch_moment: 786,
     yaw_moment: 786, pitch_moment_pair: 4080, yaw_moment_pair: 4080, mass: 1.04, seal_lengths: {DD: 116,
     ZZ: 113.8, KK: 122.4, SSHH: 129.4, DDHH: 138, ZZHH: 131.8, KKHH: 140.4}, seal_friction: {SS: 17},
     lengths_with: {lubricator=QZ: {UU: 127.4, SS: 127.4, DD: 136, ZZ: 133.8, KK: 142.4, SSHH: 149.4,
     DDHH: 158, ZZHH: 151.8, KKHH: 160.4}}}
  - {model: SHS30LR, rail: SHS30, form: square, height: 45, width: 60, length: 131, body_length: 105,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, dynamic_rating: 54200, static_rating: 88800, roll_moment: 1150, pitch_moment: 1360,
     yaw_moment: 1360, pitch_moment_pair: 6600, yaw_moment_pair: 6600, mass: 1.36, seal_lengths: {DD: 141,
     ZZ: 138.8, KK: 147.4, SSHH: 154.4, DDHH: 163, ZZHH: 156.8, KKHH: 165.4}, seal_friction: {SS: 17},
     lengths_with: {lubricator=QZ: {UU: 152.4, SS: 152.4, DD: 161, ZZ: 158.8, KK: 167.4, SSHH: 174.4,
     DDHH: 183, ZZHH: 176.8, KKHH: 185.4}}}
  - {model: SHS35R, rail: SHS35, form: square, height: 55, width: 70, length: 122, body_length: 93,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, dynamic_rating: 62300, static_rating: 96600, roll_moment: 1530, pitch_moment: 1380,
     yaw_moment: 1380, pitch_moment_pair: 6760, yaw_moment_pair: 6760, mass: 1.8, seal_lengths: {DD: 134.8,
     ZZ: 132.4, KK: 142.2, SSHH: 148, DDHH: 157.8, ZZHH: 150.4, KKHH: 160.2}, seal_friction: {SS: 20.5},
     lengths_with: {lubricator=QZ: {UU: 145, SS: 145, DD: 154.8, ZZ: 152.4, KK: 162.2, SSHH: 168, DDHH: 177.8,
     ZZHH: 170.4, KKHH: 180.2}}}
  - {model: SHS35LR, rail: SHS35, form: square, height: 55, width: 70, length: 152, body_length: 123,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, dynamic_rating: 72900, static_rating: 127000, roll_moment: 2010, pitch_moment: 2340,
     yaw_moment: 2340, pitch_moment_pair: 10900, yaw_moment_pair: 10900, mass: 2.34, seal_lengths: {DD: 164.8,
     ZZ: 162.4, KK: 172.2, SSHH: 178, DDHH: 187.8, ZZHH: 180.4, KKHH: 190.2}, seal_friction: {SS: 20.5},
     lengths_with: {lubricator=QZ: {UU: 175, SS: 175, DD: 184.8, ZZ: 182.4, KK: 192.2, SSHH: 198, DDHH: 207.8,
     ZZHH: 200.4, KKHH: 210.2}}}
  - {model: SHS45R, rail: SHS45, form: square, height: 70, width: 86, length: 140, body_length: 106,
     clearance: 8.9, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 17, dynamic_rating: 82800, static_rating: 126000, roll_moment: 2680, pitch_moment: 2050,
     yaw_moment: 2050, pitch_moment_pair: 10100, yaw_moment_pair: 10100, mass: 3.24, seal_lengths: {DD: 152.8,
     ZZ: 151.2, KK: 161, SSHH: 169, DDHH: 178.8, ZZHH: 172.2, KKHH: 182}, seal_friction: {SS: 30},
     lengths_with: {lubricator=QZ: {UU: 173, SS: 173, DD: 182.8, ZZ: 181.2, KK: 191, SSHH: 199, DDHH: 208.8,
     ZZHH: 202.2, KKHH: 212}}}
  - {model: SHS45LR, rail: SHS45, form: square, height: 70, width: 86, length: 174, body_length: 140,
     clearance: 8.9, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 17, dynamic_rating: 100000, static_rating: 166000, roll_moment: 3530, pitch_moment: 3460,
     yaw_moment: 3460, pitch_moment_pair: 16300, yaw_moment_pair: 16300, mass: 4.19, seal_lengths: {DD: 186.8,
     ZZ: 185.2, KK: 195, SSHH: 203, DDHH: 212.8, ZZHH: 206.2, KKHH: 216}, seal_friction: {SS: 30},
     lengths_with: {lubricator=QZ: {UU: 207, SS: 207, DD: 216.8, ZZ: 215.2, KK: 225, SSHH: 233, DDHH: 242.8,
     ZZHH: 236.2, KKHH: 246}}}
  - {model: SHS55R, rail: SHS55, form: square, height: 80, width: 100, length: 171, body_length: 131,
     clearance: 12.7, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 18, dynamic_rating: 128000, static_rating: 197000, roll_moment: 4900, pitch_moment: 3960,
     yaw_moment: 3960, pitch_moment_pair: 19300, yaw_moment_pair: 19300, mass: 5.05, seal_lengths: {DD: 186.6,
     ZZ: 184.2, KK: 195.4, SSHH: 202, DDHH: 213.2, ZZHH: 205.2, KKHH: 216.4}, seal_friction: {SS: 31.5},
     lengths_with: {lubricator=QZ: {UU: 205.4, SS: 205.4, DD: 216.6, ZZ: 214.2, KK: 225.4, SSHH: 232,
     DDHH: 243.2, ZZHH: 235.2, KKHH: 246.4}}}
  - {model: SHS55LR, rail: SHS55, form: square, height: 80, width: 100, length: 213, body_length: 173,
     clearance: 12.7, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 18, dynamic_rating: 161000, static_rating: 259000, roll_moment: 6440, pitch_moment: 6680,
     yaw_moment: 6680, pitch_moment_pair: 31100, yaw_moment_pair: 31100, mass: 6.57, seal_lengths: {DD: 228.6,
     ZZ: 226.2, KK: 237.4, SSHH: 244, DDHH: 255.2, ZZHH: 247.2, KKHH: 258.4}, seal_friction: {SS: 31.5},
     lengths_with: {lubricator=QZ: {UU: 247.4, SS: 247.4, DD: 258.6, ZZ: 256.2, KK: 267.4, SSHH: 274,
     DDHH: 285.2, ZZHH: 277.2, KKHH: 288.4}}}
