# THK SR series. Dimensions, ratings and masses from THK's catalog 511RU, pages A1-210 to A1-212; classes,
# seals and mounting data from its other pages; friction from an older general catalog. Model-transcribed.
format: 1
vendor: THK
series: SR
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: "N", moment: N*m, tolerance: um, torque: N*cm}
note: >-
  THK publishes no preload forces. The rails' names are ours and are no part of an order code. Seal friction
  is the printed maximum. Friction and the advice on preload come from an older general catalog. Ratings
  differ between editions: SR15W has C = 13.8 kN in this one and 9.51 kN in the older catalog. Size 25 has the
  rail with the larger bolts, which a Y after the length orders. Stainless steel is offered in the sizes for
  which the tables give a stainless rail length. K is printed after the accuracy class; its place among T and
  M is ours. The older catalog prints the F of a treated surface last for block and rail, in a code without
  other symbols, and asks for a higher safety factor where the raceways are treated.
load_rule: {reverse_ratio: [0.62, 0.50], lateral_ratio: [0.56, 0.43], reverse_lateral_weight: 1.155}
friction_coefficient: 0.003
ours:
  friction_coefficient: "THK's figure for its other ball guides; its table does not name SR."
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
  mounting:
    label: Rail mounting
    default: top
    choices:
      top: {code: "", text: bolted from above}
      bottom: {code: K, text: bolted from below}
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
  - {when: {size: [15]}, allow: {preload: [normal, C1]}, source: "p. A1-71"}
  - {when: {size: [85, 100]}, allow: {seal: [none, UU, SS]}, source: "p. A1-458"}
  - {when: {mounting: [bottom]}, allow: {accuracy: [normal, H]}, source: "p. A1-215"}
  - {when: {size: [45, 55, 70, 85, 100]}, allow: {block_material: [steel], rail_material: [steel]},
     source: "p. A1-459"}
  - {when: {size: [15, 20], seal: [ZZ, KK]}, note: "THK cannot fit a grease nipple to this block with these
     seals.", source: "p. A1-458, note 7"}
  - {when: {bellows: [fitted]}, note: "Tell THK that bellows will be fitted, since it machines the rail and
     the blocks for them. Ask THK about their lubrication, and about any orientation but horizontal.",
     source: "p. A1-503"}
  - {when: {size: [85, 100]}, allow: {rail_cover: [none]}, source: "p. A1-459"}
  - {when: {mounting: [bottom]}, allow: {rail_cover: [none]}, note: "A rail bolted from below has no holes on
     top to cover.", source: "our own rule"}
order_codes:
  set: "{model}{blocks}{seal}{preload}{block_material}{block_finish}+{length}L{rail_holes}{accuracy}{rail_cover}{jointed}{mounting}{rail_material}{rail_finish}[-{rails}]"
order_marks: {jointed: T}
unmarked_ends: standard
bolt_torques:  # p. B1-101, for hexagon socket bolts
  M3: {steel: 196, cast iron: 127, aluminium: 98}
  M5: {steel: 882, cast iron: 588, aluminium: 441}
  M6: {steel: 1370, cast iron: 921, aluminium: 686}
  M8: {steel: 3040, cast iron: 2010, aluminium: 1470}
  M10: {steel: 6760, cast iron: 4510, aluminium: 3330}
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
  - {sizes: [70, 85, 100], rail: {tolerances: {normal: {height: 80, side_offset: 80, height_variation: 30,
     side_offset_variation: 30}, H: {height: 40, side_offset: 40, height_variation: 20,
     side_offset_variation: 20}, P: {height: [-50, 0], side_offset: [-50, 0], height_variation: 10,
     side_offset_variation: 10}, SP: {height: [-40, 0], side_offset: [-40, 0], height_variation: 7,
     side_offset_variation: 7}, UP: {height: [-30, 0], side_offset: [-30, 0], height_variation: 5,
     side_offset_variation: 5}}}}
rails:
  - {model: SR15, size: 15, width: 15, height: 12.5, pitch: 60, end_distance: 20, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4.5, mass_per_metre: 1.2, max_length: 3000,
     max_length_with: {rail_material=stainless: 1240}, bottom_thread: M5, bottom_thread_depth: 7,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 3.8, block_shoulder_height: 4,
     parallelism_tolerance: {normal: 35, C1: 25}, level_tolerance: {normal: 180, C1: 100},
     level_tolerance_span: 500, radial_clearance: {normal: [-4, 2], C1: [-10, -4]},
     code_fields: {rail_holes: ""}, bellows: {code: "JS15-{closed}/{extended}", width: 51, height: 26,
     ratio: 5, step: 5}}
  - {model: SR20, size: 20, width: 20, height: 15.5, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.1, max_length: 3000,
     max_length_with: {rail_material=stainless: 1480}, bottom_thread: M6, bottom_thread_depth: 9,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 40, C1: 30, C0: 25}, level_tolerance: {normal: 180, C1: 100, C0: 80},
     level_tolerance_span: 500, radial_clearance: {normal: [-5, 2], C1: [-12, -5], C0: [-17, -12]},
     code_fields: {rail_holes: ""}, bellows: {code: "JS20-{closed}/{extended}", width: 58, height: 30,
     ratio: 5, step: 5}}
  - {model: SR25, size: 25, width: 23, height: 18, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 2.7, max_length: 3000,
     max_length_with: {rail_material=stainless: 2020}, bottom_thread: M6, bottom_thread_depth: 10,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 5.5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 50, C1: 35, C0: 30}, level_tolerance: {normal: 200, C1: 120, C0: 100},
     level_tolerance_span: 500, radial_clearance: {normal: [-6, 3], C1: [-15, -6], C0: [-21, -15]},
     code_fields: {rail_holes: "Y"}, bellows: {code: "JS25-{closed}/{extended}", width: 71, height: 38,
     ratio: 7, step: 5}}
  - {model: SR30, size: 30, width: 28, height: 23, pitch: 80, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 4.3, max_length: 3000,
     max_length_with: {rail_material=stainless: 2520}, bottom_thread: M8, bottom_thread_depth: 14,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 8, block_shoulder_height: 6,
     parallelism_tolerance: {normal: 60, C1: 40, C0: 35}, level_tolerance: {normal: 240, C1: 150, C0: 120},
     level_tolerance_span: 500, radial_clearance: {normal: [-7, 4], C1: [-18, -7], C0: [-26, -18]},
     code_fields: {rail_holes: ""}, bellows: {code: "JS30-{closed}/{extended}", width: 76, height: 37.5,
     ratio: 7, step: 5}}
  - {model: SR35, size: 35, width: 34, height: 27.5, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.4, max_length: 3000,
     max_length_with: {rail_material=stainless: 2520}, bottom_thread: M8, bottom_thread_depth: 16,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 9, block_shoulder_height: 6,
     parallelism_tolerance: {normal: 70, C1: 50, C0: 45}, level_tolerance: {normal: 300, C1: 210, C0: 170},
     level_tolerance_span: 500, radial_clearance: {normal: [-8, 4], C1: [-20, -8], C0: [-31, -20]},
     code_fields: {rail_holes: ""}, bellows: {code: "JS35-{closed}/{extended}", width: 84, height: 39,
     ratio: 7, step: 5}}
  - {model: SR45, size: 45, width: 45, height: 35.5, pitch: 105, end_distance: 22.5, hole_diameter: 11,
     counterbore_diameter: 17.5, counterbore_depth: 14, mass_per_metre: 11.3, max_length: 3000,
     bottom_thread: M12, bottom_thread_depth: 20, rail_corner_radius: 1, block_corner_radius: 1,
     rail_shoulder_height: 10, block_shoulder_height: 8, parallelism_tolerance: {normal: 80, C1: 60, C0: 55},
     level_tolerance: {normal: 360, C1: 240, C0: 200}, level_tolerance_span: 500,
     radial_clearance: {normal: [-10, 5], C1: [-24, -10], C0: [-36, -24]}, code_fields: {rail_holes: ""},
     bellows: {code: "JS45-{closed}/{extended}", width: 95, height: 47.5, ratio: 7, step: 5}}
  - {model: SR55, size: 55, width: 48, height: 38, pitch: 120, end_distance: 30, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 12.8, max_length: 3000,
     bottom_thread: M14, bottom_thread_depth: 22, rail_corner_radius: 1.5, block_corner_radius: 1.5,
     rail_shoulder_height: 11, block_shoulder_height: 8, parallelism_tolerance: {normal: 100, C1: 70, C0: 65},
     level_tolerance: {normal: 420, C1: 300, C0: 250}, level_tolerance_span: 500,
     radial_clearance: {normal: [-12, 5], C1: [-28, -12], C0: [-45, -28]}, code_fields: {rail_holes: ""},
     bellows: {code: "JS55-{closed}/{extended}", width: 108, height: 55.5, ratio: 9, step: 5}}
  - {model: SR70, size: 70, width: 70, height: 47, pitch: 150, end_distance: 35, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 22.8, max_length: 3000,
     rail_corner_radius: 1.5, block_corner_radius: 1.5, rail_shoulder_height: 12, block_shoulder_height: 10,
     parallelism_tolerance: {normal: 110, C1: 80, C0: 65}, level_tolerance: {normal: 480, C1: 350, C0: 300},
     level_tolerance_span: 500, radial_clearance: {normal: [-14, 7], C1: [-32, -14], C0: [-50, -32]},
     code_fields: {rail_holes: ""}, bellows: {code: "JS70-{closed}/{extended}", width: 144, height: 67,
     ratio: 10, step: 5}}
  - {model: SR85, size: 85, width: 85, height: 65.5, pitch: 180, end_distance: 40, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 34.9, max_length: 3000,
     rail_corner_radius: 1.2, block_corner_radius: 1.2, rail_shoulder_height: 8, block_shoulder_height: 12,
     parallelism_tolerance: {normal: 120, C1: 90, C0: 80}, level_tolerance: {normal: 540, C1: 420, C0: 350},
     level_tolerance_span: 500, radial_clearance: {normal: [-20, 9], C1: [-46, -20], C0: [-70, -46]},
     code_fields: {rail_holes: ""}}
  - {model: SR100, size: 100, width: 100, height: 70.3, pitch: 210, end_distance: 40, hole_diameter: 22,
     counterbore_diameter: 32, counterbore_depth: 25, mass_per_metre: 46.4, max_length: 3000,
     rail_corner_radius: 1.2, block_corner_radius: 1.2, rail_shoulder_height: 10, block_shoulder_height: 15,
     parallelism_tolerance: {normal: 130, C1: 100, C0: 90}, level_tolerance: {normal: 600, C1: 480, C0: 400},
     level_tolerance_span: 500, radial_clearance: {normal: [-22, 10], C1: [-52, -22], C0: [-78, -52]},
     code_fields: {rail_holes: ""}}
blocks:
  - {model: SR15V, rail: SR15, form: square, height: 24, width: 34, length: 40.4, body_length: 22.9,
     clearance: 5.8, side_offset: 9.5, hole_spacing_across: 26, thread: M4, thread_depth: 7,
     dynamic_rating: 9100, static_rating: 11700, roll_moment: 69.4, pitch_moment: 34.4, yaw_moment: 21.5,
     pitch_moment_pair: 234, yaw_moment_pair: 149, mass: 0.12, seal_lengths: {DD: 45.6, ZZ: 41.8, KK: 47},
     seal_friction: {UU: 2.5}}
  - {model: SR15W, rail: SR15, form: square, height: 24, width: 34, length: 57, body_length: 39.5,
     clearance: 5.8, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 7, dynamic_rating: 13800, static_rating: 20500, roll_moment: 122, pitch_moment: 98.4,
     yaw_moment: 60.4, pitch_moment_pair: 551, yaw_moment_pair: 343, mass: 0.2, seal_lengths: {DD: 62.2,
     ZZ: 58.4, KK: 63.6}, seal_friction: {UU: 2.5}}
  - {model: SR20V, rail: SR20, form: square, height: 28, width: 42, length: 47.3, body_length: 27.8,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, thread: M5, thread_depth: 8,
     dynamic_rating: 13400, static_rating: 17200, roll_moment: 135, pitch_moment: 64, yaw_moment: 39.7,
     pitch_moment_pair: 396, yaw_moment_pair: 250, mass: 0.2, seal_lengths: {DD: 53.9, ZZ: 51.7, KK: 58.3},
     seal_friction: {UU: 3.4}}
  - {model: SR20W, rail: SR20, form: square, height: 28, width: 42, length: 66.2, body_length: 46.7,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, hole_spacing_along: 32, thread: M5,
     thread_depth: 8, dynamic_rating: 19200, static_rating: 28600, roll_moment: 224, pitch_moment: 167,
     yaw_moment: 102, pitch_moment_pair: 887, yaw_moment_pair: 550, mass: 0.3, seal_lengths: {DD: 72.8,
     ZZ: 70.6, KK: 77.2}, seal_friction: {UU: 3.4}}
  - {model: SR25V, rail: SR25, form: square, height: 33, width: 48, length: 59.2, body_length: 35.2,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, thread: M6, thread_depth: 9,
     dynamic_rating: 21600, static_rating: 26800, roll_moment: 245, pitch_moment: 125, yaw_moment: 77.4,
     pitch_moment_pair: 773, yaw_moment_pair: 488, mass: 0.3, seal_lengths: {DD: 66.8, ZZ: 63.6, KK: 71.2},
     seal_friction: {UU: 4.4}}
  - {model: SR25W, rail: SR25, form: square, height: 33, width: 48, length: 83, body_length: 59, clearance: 7,
     side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6, thread_depth: 9,
     dynamic_rating: 30900, static_rating: 44700, roll_moment: 408, pitch_moment: 326, yaw_moment: 200,
     pitch_moment_pair: 1740, yaw_moment_pair: 1080, mass: 0.4, seal_lengths: {DD: 90.6, ZZ: 87.4, KK: 95},
     seal_friction: {UU: 4.4}}
  - {model: SR30V, rail: SR30, form: square, height: 42, width: 60, length: 67.9, body_length: 40.4,
     clearance: 9.5, side_offset: 16, hole_spacing_across: 40, thread: M8, thread_depth: 12,
     dynamic_rating: 29500, static_rating: 34400, roll_moment: 376, pitch_moment: 173, yaw_moment: 108,
     pitch_moment_pair: 1150, yaw_moment_pair: 735, mass: 0.5, seal_lengths: {DD: 75.5, ZZ: 70.5, KK: 78.1},
     seal_friction: {UU: 8.8}}
  - {model: SR30W, rail: SR30, form: square, height: 42, width: 60, length: 96.8, body_length: 69.3,
     clearance: 9.5, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 12, dynamic_rating: 45600, static_rating: 64400, roll_moment: 703, pitch_moment: 564,
     yaw_moment: 346, pitch_moment_pair: 2920, yaw_moment_pair: 1800, mass: 0.8, seal_lengths: {DD: 104.4,
     ZZ: 99.4, KK: 107}, seal_friction: {UU: 8.8}}
  - {model: SR35V, rail: SR35, form: square, height: 48, width: 70, length: 77.6, body_length: 45.7,
     clearance: 11.5, side_offset: 18, hole_spacing_across: 50, thread: M8, thread_depth: 12,
     dynamic_rating: 40900, static_rating: 46700, roll_moment: 615, pitch_moment: 275, yaw_moment: 171,
     pitch_moment_pair: 1790, yaw_moment_pair: 1140, mass: 0.8, seal_lengths: {DD: 85.2, ZZ: 80.2, KK: 87.8},
     seal_friction: {UU: 11.8}}
  - {model: SR35W, rail: SR35, form: square, height: 48, width: 70, length: 111, body_length: 79,
     clearance: 11.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, dynamic_rating: 60400, static_rating: 81800, roll_moment: 1080, pitch_moment: 785,
     yaw_moment: 482, pitch_moment_pair: 4270, yaw_moment_pair: 2650, mass: 1.2, seal_lengths: {DD: 118.6,
     ZZ: 113.6, KK: 121.2}, seal_friction: {UU: 11.8}}
  - {model: SR45W, rail: SR45, form: square, height: 60, width: 86, length: 126, body_length: 90.5,
     clearance: 12.5, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 15, dynamic_rating: 80400, static_rating: 107000, roll_moment: 1890, pitch_moment: 1170,
     yaw_moment: 721, pitch_moment_pair: 6340, yaw_moment_pair: 3940, mass: 2.2, seal_lengths: {DD: 134.6,
     ZZ: 129.4, KK: 138}, seal_friction: {UU: 12.7}}
  - {model: SR55W, rail: SR55, form: square, height: 68, width: 100, length: 156, body_length: 117,
     clearance: 13.5, side_offset: 26, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 20, dynamic_rating: 136000, static_rating: 179000, roll_moment: 3330, pitch_moment: 2610,
     yaw_moment: 1600, pitch_moment_pair: 13000, yaw_moment_pair: 8050, mass: 3.6, seal_lengths: {DD: 164.6,
     ZZ: 159.4, KK: 168}, seal_friction: {UU: 15.7}}
  - {model: SR70T, rail: SR70, form: square, height: 85, width: 126, length: 194.6, body_length: 147.6,
     clearance: 15, side_offset: 28, hole_spacing_across: 90, hole_spacing_along: 90, thread: M16,
     thread_depth: 25, dynamic_rating: 226000, static_rating: 282000, roll_moment: 7470, pitch_moment: 5030,
     yaw_moment: 3090, pitch_moment_pair: 25700, yaw_moment_pair: 15900, mass: 7, seal_lengths: {DD: 201.8,
     ZZ: 200.8, KK: 208}, seal_friction: {UU: 19.6}}
  - {model: SR85T, rail: SR85, form: square, height: 110, width: 156, length: 180, body_length: 130,
     clearance: 18.5, side_offset: 35.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M18,
     thread_depth: 30, dynamic_rating: 120000, static_rating: 224000, roll_moment: 5740, pitch_moment: 2540,
     yaw_moment: 1250, pitch_moment_pair: 15100, yaw_moment_pair: 7470, mass: 10.1,
     load_rule: {reverse_ratio: [0.78, 0.71], lateral_ratio: [0.48, 0.35], reverse_lateral_weight: 2},
     note: "Rated below SR70T as printed; the older catalog has the same ratings."}
  - {model: SR100T, rail: SR100, form: square, height: 120, width: 178, length: 200, body_length: 150,
     clearance: 19, side_offset: 39, hole_spacing_across: 120, hole_spacing_along: 100, thread: M20,
     thread_depth: 35, dynamic_rating: 148000, static_rating: 283000, roll_moment: 8550, pitch_moment: 3950,
     yaw_moment: 1950, pitch_moment_pair: 20900, yaw_moment_pair: 10300, mass: 14.1,
     load_rule: {reverse_ratio: [0.78, 0.71], lateral_ratio: [0.48, 0.35], reverse_lateral_weight: 2},
     note: "Rated below SR70T as printed; the older catalog has the same ratings."}
  - {model: SR15SB, rail: SR15, form: flanged, height: 24, width: 52, length: 40.4, body_length: 22.9,
     clearance: 5.8, side_offset: 18.5, hole_spacing_across: 41, through_hole: 4.5, dynamic_rating: 9100,
     static_rating: 11700, roll_moment: 69.4, pitch_moment: 34.4, yaw_moment: 21.5, pitch_moment_pair: 234,
     yaw_moment_pair: 149, mass: 0.15, seal_lengths: {DD: 45.6, ZZ: 41.8, KK: 47}, seal_friction: {UU: 2.5}}
  - {model: SR15TB, rail: SR15, form: flanged, height: 24, width: 52, length: 57, body_length: 39.5,
     clearance: 5.8, side_offset: 18.5, hole_spacing_across: 41, hole_spacing_along: 26, through_hole: 4.5,
     dynamic_rating: 13800, static_rating: 20500, roll_moment: 122, pitch_moment: 98.4, yaw_moment: 60.4,
     pitch_moment_pair: 551, yaw_moment_pair: 343, mass: 0.2, seal_lengths: {DD: 62.2, ZZ: 58.4, KK: 63.6},
     seal_friction: {UU: 2.5}}
  - {model: SR20SB, rail: SR20, form: flanged, height: 28, width: 59, length: 47.3, body_length: 27.8,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, through_hole: 5.5, dynamic_rating: 13400,
     static_rating: 17200, roll_moment: 135, pitch_moment: 64, yaw_moment: 39.7, pitch_moment_pair: 396,
     yaw_moment_pair: 250, mass: 0.3, seal_lengths: {DD: 53.9, ZZ: 51.7, KK: 58.3}, seal_friction: {UU: 3.4}}
  - {model: SR20TB, rail: SR20, form: flanged, height: 28, width: 59, length: 66.2, body_length: 46.7,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, hole_spacing_along: 32, through_hole: 5.5,
     dynamic_rating: 19200, static_rating: 28600, roll_moment: 224, pitch_moment: 167, yaw_moment: 102,
     pitch_moment_pair: 887, yaw_moment_pair: 550, mass: 0.4, seal_lengths: {DD: 72.8, ZZ: 70.6, KK: 77.2},
     seal_friction: {UU: 3.4}}
  - {model: SR25SB, rail: SR25, form: flanged, height: 33, width: 73, length: 59.2, body_length: 35.2,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, through_hole: 7, dynamic_rating: 21600,
     static_rating: 26800, roll_moment: 245, pitch_moment: 125, yaw_moment: 77.4, pitch_moment_pair: 773,
     yaw_moment_pair: 488, mass: 0.4, seal_lengths: {DD: 66.8, ZZ: 63.6, KK: 71.2}, seal_friction: {UU: 4.4}}
  - {model: SR25TB, rail: SR25, form: flanged, height: 33, width: 73, length: 83, body_length: 59,
     clearance: 7, side_offset: 25, hole_spacing_across: 60, hole_spacing_along: 35, through_hole: 7,
     dynamic_rating: 30900, static_rating: 44700, roll_moment: 408, pitch_moment: 326, yaw_moment: 200,
     pitch_moment_pair: 1740, yaw_moment_pair: 1080, mass: 0.6, seal_lengths: {DD: 90.6, ZZ: 87.4, KK: 95},
     seal_friction: {UU: 4.4}}
  - {model: SR30SB, rail: SR30, form: flanged, height: 42, width: 90, length: 67.9, body_length: 40.4,
     clearance: 9.5, side_offset: 31, hole_spacing_across: 72, through_hole: 9, dynamic_rating: 29500,
     static_rating: 34400, roll_moment: 376, pitch_moment: 173, yaw_moment: 108, pitch_moment_pair: 1150,
     yaw_moment_pair: 735, mass: 0.8, seal_lengths: {DD: 75.5, ZZ: 70.5, KK: 78.1}, seal_friction: {UU: 8.8}}
  - {model: SR30TB, rail: SR30, form: flanged, height: 42, width: 90, length: 96.8, body_length: 69.3,
     clearance: 9.5, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 40, through_hole: 9,
     dynamic_rating: 45600, static_rating: 64400, roll_moment: 703, pitch_moment: 564, yaw_moment: 346,
     pitch_moment_pair: 2920, yaw_moment_pair: 1800, mass: 1.1, seal_lengths: {DD: 104.4, ZZ: 99.4, KK: 107},
     seal_friction: {UU: 8.8}}
  - {model: SR35SB, rail: SR35, form: flanged, height: 48, width: 100, length: 77.6, body_length: 45.7,
     clearance: 11.5, side_offset: 33, hole_spacing_across: 82, through_hole: 9, dynamic_rating: 40900,
     static_rating: 46700, roll_moment: 615, pitch_moment: 275, yaw_moment: 171, pitch_moment_pair: 1790,
     yaw_moment_pair: 1140, mass: 1, seal_lengths: {DD: 85.2, ZZ: 80.2, KK: 87.8}, seal_friction: {UU: 11.8}}
  - {model: SR35TB, rail: SR35, form: flanged, height: 48, width: 100, length: 111, body_length: 79,
     clearance: 11.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 50, through_hole: 9,
     dynamic_rating: 60400, static_rating: 81800, roll_moment: 1080, pitch_moment: 785, yaw_moment: 482,
     pitch_moment_pair: 4270, yaw_moment_pair: 2650, mass: 1.5, seal_lengths: {DD: 118.6, ZZ: 113.6,
     KK: 121.2}, seal_friction: {UU: 11.8}}
  - {model: SR45TB, rail: SR45, form: flanged, height: 60, width: 120, length: 126, body_length: 90.5,
     clearance: 12.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 60, through_hole: 11,
     dynamic_rating: 80400, static_rating: 107000, roll_moment: 1890, pitch_moment: 1170, yaw_moment: 721,
     pitch_moment_pair: 6340, yaw_moment_pair: 3940, mass: 2.5, seal_lengths: {DD: 134.6, ZZ: 129.4, KK: 138},
     seal_friction: {UU: 12.7}}
  - {model: SR55TB, rail: SR55, form: flanged, height: 68, width: 140, length: 156, body_length: 117,
     clearance: 13.5, side_offset: 46, hole_spacing_across: 116, hole_spacing_along: 75, through_hole: 14,
     dynamic_rating: 136000, static_rating: 179000, roll_moment: 3330, pitch_moment: 2610, yaw_moment: 1600,
     pitch_moment_pair: 13000, yaw_moment_pair: 8050, mass: 4.2, seal_lengths: {DD: 164.6, ZZ: 159.4,
     KK: 168}, seal_friction: {UU: 15.7}}
left_out:
  - {model: SR120T, reason: "The table gives no mass for the block or the rail."}
  - {model: SR150T, reason: "The table gives no mass for the block or the rail."}
