# THK HSR series. Dimensions, ratings and masses from THK's catalog 511RU, pages A1-184 to A1-190 and A1-194 to
# A1-200; classes from A1-71 and A1-76, mounting data from A1-445, A1-450 and A1-453, and seals from A1-472 and
# A1-483; friction from an older general catalog. Model-transcribed.
format: 1
vendor: THK
series: HSR
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: "N", moment: N*m, tolerance: um, torque: N*cm}
note: >-
  THK publishes no preload forces. The rails' names are ours and are no part of an order code. Seal friction
  is the printed maximum. Friction and the advice on preload come from an older general catalog. Ratings
  differ between editions: HSR25A has C = 27.6 kN in this one and 19.9 kN in another. Stainless steel is
  offered in the sizes for which the tables give a stainless rail length. K is printed after the accuracy
  class; its place among T and M is ours. The older catalog prints the F of a treated surface last for block
  and rail, in a code without other symbols, and asks for a higher safety factor where the raceways are
  treated.
load_rule: {smaller_share: 1}
friction_coefficient: 0.003
ours:
  nipple_length: "Our reading of column E, made without the drawing."
  middle_hole_spacing: "Taken as that of the outer holes."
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
  - {when: {size: [8, 10, 12, 15]}, allow: {preload: [normal, C1]}, source: "p. A1-71"}
  - {when: {size: [8, 10, 12]}, allow: {accuracy: [normal, H, P, SP]}, source: "p. A1-76"}
  - {when: {size: [8, 10, 12]}, allow: {seal: [none, UU]}, source: "p. A1-458"}
  - {when: {size: [8, 10, 12]}, allow: {block_material: [stainless], rail_material: [stainless]}, source: "p.
     A1-459"}
  - {when: {size: [45, 55, 65, 85, 100, 120, 150]}, allow: {block_material: [steel], rail_material: [steel]},
     source: "p. A1-459"}
  - {when: {size: [100, 120, 150]}, allow: {seal: [none, UU, SS], lubricator: [none]}, source: "p. A1-458; p.
     A1-459"}
  - {when: {size: [8, 10, 12]}, allow: {lubricator: [none]}, source: "p. A1-459"}
  - {when: {lubricator: [QZ]}, allow: {seal: [UU, SS, DD, ZZ, KK, SSHH, DDHH, ZZHH, KKHH]}, source: "p.
     A1-487"}
  - {when: {size: [15], seal: [ZZ, KK]}, note: "THK cannot fit a grease nipple to this block with these
     seals.", source: "p. A1-458, note 6"}
  - {when: {bellows: [fitted]}, note: "Tell THK that bellows will be fitted, since it machines the rail and
     the blocks for them. Ask THK about their lubrication, and about any orientation but horizontal.",
     source: "p. A1-501"}
  - {when: {size: [8, 10, 12, 120, 150]}, allow: {rail_cover: [none]}, source: "p. A1-458, note 6"}
  - {when: {mounting: [bottom]}, allow: {rail_cover: [none]}, note: "A rail bolted from below has no holes on
     top to cover.", source: "our own rule"}
order_codes:
  set: "{block_type}{blocks}{lubricator}{seal}{preload}{block_material}{block_finish}+{length}L{accuracy}{rail_cover}{jointed}{mounting}{rail_material}{rail_finish}[-{rails}]"
order_marks: {jointed: T}
unmarked_ends: standard
bolt_torques:  # p. B1-101, for hexagon socket bolts
  M2: {steel: 58.8, cast iron: 39.2, aluminium: 29.4}
  M2.3: {steel: 78.4, cast iron: 53.9, aluminium: 39.2}
  M3: {steel: 196, cast iron: 127, aluminium: 98}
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
  M30: {steel: 130000, cast iron: 87200, aluminium: 65200}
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
  - {sizes: [8, 10, 12], rail: {tolerances: {normal: {height: 70, side_offset: 40, height_variation: 15,
     side_offset_variation: 20}, H: {height: 30, side_offset: 20, height_variation: 7,
     side_offset_variation: 10}, P: {height: 15, side_offset: 10, height_variation: 5,
     side_offset_variation: 6}, SP: {height: 7, side_offset: 7, height_variation: 3,
     side_offset_variation: 4}}}}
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
  - {sizes: [65, 85, 100, 120, 150],
     rail: {tolerances: {normal: {height: 80, side_offset: 80, height_variation: 30,
     side_offset_variation: 30}, H: {height: 40, side_offset: 40, height_variation: 20,
     side_offset_variation: 20}, P: {height: [-50, 0], side_offset: [-50, 0], height_variation: 10,
     side_offset_variation: 10}, SP: {height: [-40, 0], side_offset: [-40, 0], height_variation: 7,
     side_offset_variation: 7}, UP: {height: [-30, 0], side_offset: [-30, 0], height_variation: 5,
     side_offset_variation: 5}}}}
rails:
  - {model: HSR15, size: 15, width: 15, height: 15, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.5, max_length: 3000,
     max_length_with: {rail_material=stainless: 1240}, bottom_thread: M5, bottom_thread_depth: 8,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 3, block_shoulder_height: 4,
     parallelism_tolerance: {normal: 25, C1: 18}, level_tolerance: {normal: 130, C1: 85},
     level_tolerance_span: 500, radial_clearance: {normal: [-4, 2], C1: [-12, -4]},
     bellows: {code: "JH15-{closed}/{extended}", width: 55, height: 30, ratio: 5, step: 5}}
  - {model: HSR20, size: 20, width: 20, height: 18, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.3, max_length: 3000,
     max_length_with: {rail_material=stainless: 1480}, bottom_thread: M6, bottom_thread_depth: 10,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 3.5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 25, C1: 20, C0: 18}, level_tolerance: {normal: 130, C1: 85, C0: 50},
     level_tolerance_span: 500, radial_clearance: {normal: [-5, 2], C1: [-14, -5], C0: [-23, -14]},
     bellows: {code: "JH20-{closed}/{extended}", width: 66, height: 35, ratio: 6, step: 5}}
  - {model: HSR25, size: 25, width: 23, height: 22, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3.3, max_length: 3000,
     max_length_with: {rail_material=stainless: 2020}, bottom_thread: M6, bottom_thread_depth: 12,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 30, C1: 22, C0: 20}, level_tolerance: {normal: 130, C1: 85, C0: 70},
     level_tolerance_span: 500, radial_clearance: {normal: [-6, 3], C1: [-16, -6], C0: [-26, -16]},
     bellows: {code: "JH25-{closed}/{extended}", width: 78, height: 38, ratio: 7, step: 5}}
  - {model: HSR30, size: 30, width: 28, height: 26, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 4.8, max_length: 3000,
     max_length_with: {rail_material=stainless: 2520}, bottom_thread: M8, bottom_thread_depth: 15,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 40, C1: 30, C0: 27}, level_tolerance: {normal: 170, C1: 110, C0: 90},
     level_tolerance_span: 500, radial_clearance: {normal: [-7, 4], C1: [-19, -7], C0: [-31, -19]},
     bellows: {code: "JH30-{closed}/{extended}", width: 84, height: 42, ratio: 7, step: 5}}
  - {model: HSR35, size: 35, width: 34, height: 29, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.6, max_length: 3000,
     max_length_with: {rail_material=stainless: 2520}, bottom_thread: M8, bottom_thread_depth: 17,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 6, block_shoulder_height: 6,
     parallelism_tolerance: {normal: 50, C1: 35, C0: 30}, level_tolerance: {normal: 210, C1: 150, C0: 120},
     level_tolerance_span: 500, radial_clearance: {normal: [-8, 4], C1: [-22, -8], C0: [-35, -22]},
     bellows: {code: "JH35-{closed}/{extended}", width: 88, height: 43, ratio: 7, step: 5}}
  - {model: HSR45, size: 45, width: 45, height: 38, pitch: 105, end_distance: 22.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 11, max_length: 3090,
     bottom_thread: M12, bottom_thread_depth: 24, rail_corner_radius: 1, block_corner_radius: 1,
     rail_shoulder_height: 8, block_shoulder_height: 8, parallelism_tolerance: {normal: 60, C1: 40, C0: 35},
     level_tolerance: {normal: 250, C1: 170, C0: 140}, level_tolerance_span: 500,
     radial_clearance: {normal: [-10, 5], C1: [-25, -10], C0: [-40, -25]},
     bellows: {code: "JH45-{closed}/{extended}", width: 100, height: 51, ratio: 7, step: 5}}
  - {model: HSR55, size: 55, width: 53, height: 44, pitch: 120, end_distance: 30, hole_diameter: 16,
     counterbore_diameter: 23, counterbore_depth: 20, mass_per_metre: 15.1, max_length: 3060,
     bottom_thread: M14, bottom_thread_depth: 24, rail_corner_radius: 1.5, block_corner_radius: 1.5,
     rail_shoulder_height: 10, block_shoulder_height: 10, parallelism_tolerance: {normal: 70, C1: 50, C0: 45},
     level_tolerance: {normal: 300, C1: 210, C0: 170}, level_tolerance_span: 500,
     radial_clearance: {normal: [-12, 5], C1: [-29, -12], C0: [-46, -29]},
     bellows: {code: "JH55-{closed}/{extended}", width: 108, height: 54, ratio: 7, step: 5}}
  - {model: HSR65, size: 65, width: 63, height: 53, pitch: 150, end_distance: 35, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 22.5, max_length: 3000,
     bottom_thread: M20, bottom_thread_depth: 30, rail_corner_radius: 1.5, block_corner_radius: 1.5,
     rail_shoulder_height: 10, block_shoulder_height: 10, parallelism_tolerance: {normal: 80, C1: 60, C0: 55},
     level_tolerance: {normal: 350, C1: 250, C0: 200}, level_tolerance_span: 500,
     radial_clearance: {normal: [-14, 7], C1: [-32, -14], C0: [-50, -32]},
     bellows: {code: "JH65-{closed}/{extended}", width: 132, height: 68, ratio: 7, step: 5}}
  - {model: HSR85, size: 85, width: 85, height: 65, pitch: 180, end_distance: 45, hole_diameter: 24,
     counterbore_diameter: 35, counterbore_depth: 28, mass_per_metre: 35.2, max_length: 3000,
     rail_corner_radius: 1.5, block_corner_radius: 1.5, rail_shoulder_height: 12, block_shoulder_height: 14,
     parallelism_tolerance: {normal: 90, C1: 75, C0: 70}, level_tolerance: {normal: 400, C1: 290, C0: 240},
     level_tolerance_span: 500, radial_clearance: {normal: [-16, 8], C1: [-36, -16], C0: [-56, -36]},
     bellows: {code: "JH85-{closed}/{extended}", width: 170, height: 88, ratio: 10, step: 5}}
  - {model: HSR8, size: 8, width: 8, height: 6, pitch: 20, end_distance: 7.5, hole_diameter: 2.4,
     counterbore_diameter: 4.2, counterbore_depth: 2.3, mass_per_metre: 0.3, max_length: 975,
     rail_corner_radius: 0.3, block_corner_radius: 0.5, rail_shoulder_height: 1.6, block_shoulder_height: 6,
     parallelism_tolerance: {normal: 13, C1: 10}, level_tolerance: {normal: 40, C1: 11},
     level_tolerance_span: 500, radial_clearance: {normal: [-1, 1], C1: [-4, -1]}}
  - {model: HSR10, size: 10, width: 10, height: 7, pitch: 25, end_distance: 10, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 3.3, mass_per_metre: 0.45, max_length: 995,
     rail_corner_radius: 0.3, block_corner_radius: 0.5, rail_shoulder_height: 1.7, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 16, C1: 12}, level_tolerance: {normal: 50, C1: 16},
     level_tolerance_span: 500, radial_clearance: {normal: [-2, 2], C1: [-5, -1]}}
  - {model: HSR12, size: 12, width: 12, height: 11, pitch: 40, end_distance: 15, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4.5, mass_per_metre: 0.83, max_length: 1240,
     rail_corner_radius: 0.8, block_corner_radius: 0.5, rail_shoulder_height: 2.6, block_shoulder_height: 4,
     parallelism_tolerance: {normal: 20, C1: 15}, level_tolerance: {normal: 65, C1: 20},
     level_tolerance_span: 500, radial_clearance: {normal: [-3, 3], C1: [-6, -2]}}
  - {model: HSR100, size: 100, width: 100, height: 70, pitch: 210, end_distance: 40, hole_diameter: 26,
     counterbore_diameter: 39, counterbore_depth: 32, mass_per_metre: 49, max_length: 3000,
     rail_corner_radius: 2, block_corner_radius: 2, rail_shoulder_height: 16, block_shoulder_height: 16,
     parallelism_tolerance: {normal: 100, C1: 90, C0: 85}, level_tolerance: {normal: 450, C1: 330, C0: 280},
     level_tolerance_span: 500, radial_clearance: {normal: [-19, 9], C1: [-42, -19], C0: [-65, -42]}}
  - {model: HSR120, size: 120, width: 114, height: 75, pitch: 230, end_distance: 45, hole_diameter: 33,
     counterbore_diameter: 48, counterbore_depth: 43, mass_per_metre: 61, max_length: 3000,
     rail_corner_radius: 2.5, block_corner_radius: 2.5, rail_shoulder_height: 17, block_shoulder_height: 18,
     parallelism_tolerance: {normal: 120, C1: 110, C0: 100}, level_tolerance: {normal: 500, C1: 370, C0: 320},
     level_tolerance_span: 500, radial_clearance: {normal: [-21, 10], C1: [-47, -21], C0: [-73, -47]}}
  - {model: HSR150, size: 150, width: 144, height: 85, pitch: 250, end_distance: 50, hole_diameter: 39,
     counterbore_diameter: 58, counterbore_depth: 46, mass_per_metre: 87, max_length: 3000,
     rail_corner_radius: 2.5, block_corner_radius: 2.5, rail_shoulder_height: 20, block_shoulder_height: 20,
     parallelism_tolerance: {normal: 140, C1: 130, C0: 115}, level_tolerance: {normal: 550, C1: 410, C0: 360},
     level_tolerance_span: 500, radial_clearance: {normal: [-23, 11], C1: [-51, -23], C0: [-79, -51]}}
blocks:
  - {model: HSR15A, rail: HSR15, form: flanged, height: 24, width: 47, length: 56.6, body_length: 38.8,
     clearance: 4.7, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     dynamic_rating: 10900, static_rating: 15700, roll_moment: 99.8, pitch_moment: 94.5, yaw_moment: 94.5,
     pitch_moment_pair: 527, yaw_moment_pair: 527, mass: 0.2, code_fields: {block_type: HSR15A},
     seal_lengths: {DD: 61.8, ZZ: 58.2, KK: 63.4, SSHH: 76, DDHH: 81.2, ZZHH: 77.2, KKHH: 82.4},
     seal_friction: {UU: 2}, lengths_with: {lubricator=QZ: {UU: 76.6, SS: 76.6, DD: 84.6, ZZ: 81.2, KK: 89.2,
     SSHH: 95.8, DDHH: 103.8, ZZHH: 97, KKHH: 105}}}
  - {model: HSR20A, rail: HSR20, form: flanged, height: 30, width: 63, length: 74, body_length: 50.8,
     clearance: 4, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     dynamic_rating: 19800, static_rating: 27400, roll_moment: 235, pitch_moment: 218, yaw_moment: 218,
     pitch_moment_pair: 1200, yaw_moment_pair: 1200, mass: 0.35, code_fields: {block_type: HSR20A},
     seal_lengths: {DD: 80.6, ZZ: 76.6, KK: 83.2, SSHH: 92, DDHH: 98.6, ZZHH: 95.2, KKHH: 101.8},
     seal_friction: {UU: 2.5}, lengths_with: {lubricator=QZ: {UU: 93, SS: 93, DD: 101.2, ZZ: 98.8, KK: 107,
     SSHH: 110.4, DDHH: 118.6, ZZHH: 112.8, KKHH: 121}}}
  - {model: HSR20LA, rail: HSR20, form: flanged, height: 30, width: 63, length: 90, body_length: 66.8,
     clearance: 4, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     dynamic_rating: 23900, static_rating: 35800, roll_moment: 307, pitch_moment: 363, yaw_moment: 363,
     pitch_moment_pair: 1870, yaw_moment_pair: 1870, mass: 0.47, code_fields: {block_type: HSR20LA},
     seal_lengths: {DD: 96.6, ZZ: 92.6, KK: 99.2, SSHH: 108, DDHH: 114.6, ZZHH: 111.2, KKHH: 117.8},
     seal_friction: {UU: 2.5}, lengths_with: {lubricator=QZ: {UU: 109, SS: 109, DD: 117.2, ZZ: 114.8, KK: 123,
     SSHH: 126.4, DDHH: 134.6, ZZHH: 128.8, KKHH: 137}}}
  - {model: HSR25A, rail: HSR25, form: flanged, height: 36, width: 70, length: 83.1, body_length: 59.5,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     dynamic_rating: 27600, static_rating: 36400, roll_moment: 366, pitch_moment: 324, yaw_moment: 324,
     pitch_moment_pair: 1800, yaw_moment_pair: 1800, mass: 0.59, code_fields: {block_type: HSR25A},
     seal_lengths: {DD: 90.7, ZZ: 86.7, KK: 94.3, SSHH: 101, DDHH: 108.6, ZZHH: 105.3, KKHH: 112.9},
     seal_friction: {UU: 3.9}, lengths_with: {lubricator=QZ: {UU: 100.9, SS: 100.9, DD: 108.9, ZZ: 106.6,
     KK: 114.6, SSHH: 118.2, DDHH: 126.2, ZZHH: 120.6, KKHH: 128.6}}}
  - {model: HSR25LA, rail: HSR25, form: flanged, height: 36, width: 70, length: 102.2, body_length: 78.6,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     dynamic_rating: 35200, static_rating: 51600, roll_moment: 518, pitch_moment: 627, yaw_moment: 627,
     pitch_moment_pair: 3040, yaw_moment_pair: 3040, mass: 0.75, code_fields: {block_type: HSR25LA},
     seal_lengths: {DD: 109.8, ZZ: 105.8, KK: 113.4, SSHH: 120.1, DDHH: 127.7, ZZHH: 124.4, KKHH: 132},
     seal_friction: {UU: 3.9}, lengths_with: {lubricator=QZ: {UU: 120, SS: 120, DD: 128, ZZ: 125.7, KK: 133.7,
     SSHH: 137.3, DDHH: 145.3, ZZHH: 139.5, KKHH: 147.7}}}
  - {model: HSR30A, rail: HSR30, form: flanged, height: 42, width: 90, length: 98, body_length: 70.4,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     dynamic_rating: 40500, static_rating: 53700, roll_moment: 652, pitch_moment: 599, yaw_moment: 599,
     pitch_moment_pair: 3100, yaw_moment_pair: 3100, mass: 1.1, code_fields: {block_type: HSR30A},
     seal_lengths: {DD: 105.6, ZZ: 101.6, KK: 109.2, SSHH: 119.9, DDHH: 127.5, ZZHH: 124.2, KKHH: 131.8},
     seal_friction: {UU: 7.8}, lengths_with: {lubricator=QZ: {UU: 115.8, SS: 115.8, DD: 123.8, ZZ: 121.5,
     KK: 129.5, SSHH: 137.1, DDHH: 145.1, ZZHH: 139.5, KKHH: 147.5}}}
  - {model: HSR30LA, rail: HSR30, form: flanged, height: 42, width: 90, length: 120.6, body_length: 93,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     dynamic_rating: 48900, static_rating: 70200, roll_moment: 852, pitch_moment: 995, yaw_moment: 995,
     pitch_moment_pair: 4890, yaw_moment_pair: 4890, mass: 1.3, code_fields: {block_type: HSR30LA},
     seal_lengths: {DD: 128.2, ZZ: 124.2, KK: 131.8, SSHH: 142.5, DDHH: 150.1, ZZHH: 146.8, KKHH: 154.4},
     seal_friction: {UU: 7.8}, lengths_with: {lubricator=QZ: {UU: 138.4, SS: 138.4, DD: 146.4, ZZ: 144.1,
     KK: 152.1, SSHH: 159.7, DDHH: 167.7, ZZHH: 162.1, KKHH: 170.1}}}
  - {model: HSR35A, rail: HSR35, form: flanged, height: 48, width: 100, length: 109.4, body_length: 80.4,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     dynamic_rating: 53900, static_rating: 70200, roll_moment: 1050, pitch_moment: 895, yaw_moment: 895,
     pitch_moment_pair: 4510, yaw_moment_pair: 4510, mass: 1.6, code_fields: {block_type: HSR35A},
     seal_lengths: {DD: 117, ZZ: 113, KK: 120.6, SSHH: 132.4, DDHH: 140, ZZHH: 135.6, KKHH: 143.2},
     seal_friction: {UU: 11.8}, lengths_with: {lubricator=QZ: {UU: 129, SS: 129, DD: 138.8, ZZ: 135.8,
     KK: 145.6, SSHH: 151.4, DDHH: 161.2, ZZHH: 153.8, KKHH: 163.6}}}
  - {model: HSR35LA, rail: HSR35, form: flanged, height: 48, width: 100, length: 134.8, body_length: 105.8,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     dynamic_rating: 65000, static_rating: 91700, roll_moment: 1370, pitch_moment: 1490, yaw_moment: 1490,
     pitch_moment_pair: 7130, yaw_moment_pair: 7130, mass: 2, code_fields: {block_type: HSR35LA},
     seal_lengths: {DD: 142.4, ZZ: 138.4, KK: 146, SSHH: 157.8, DDHH: 165.4, ZZHH: 161, KKHH: 168.6},
     seal_friction: {UU: 11.8}, lengths_with: {lubricator=QZ: {UU: 154.4, SS: 154.4, DD: 164.2, ZZ: 161.2,
     KK: 171, SSHH: 176.8, DDHH: 186.6, ZZHH: 179.2, KKHH: 189}}}
  - {model: HSR45A, rail: HSR45, form: flanged, height: 60, width: 120, length: 139, body_length: 98,
     clearance: 10, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     dynamic_rating: 82200, static_rating: 101000, roll_moment: 1940, pitch_moment: 1500, yaw_moment: 1500,
     pitch_moment_pair: 8370, yaw_moment_pair: 8370, mass: 2.8, code_fields: {block_type: HSR45A},
     seal_lengths: {DD: 146.2, ZZ: 144.2, KK: 151.4, SSHH: 168.6, DDHH: 175.8, ZZHH: 171.8, KKHH: 178.8},
     seal_friction: {UU: 19.6}, lengths_with: {lubricator=QZ: {UU: 168.6, SS: 168.6, DD: 178.4, ZZ: 173.4,
     KK: 183.2, SSHH: 198, DDHH: 207.8, ZZHH: 201.2, KKHH: 211}}}
  - {model: HSR45LA, rail: HSR45, form: flanged, height: 60, width: 120, length: 170.8, body_length: 129.8,
     clearance: 10, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     dynamic_rating: 100000, static_rating: 135000, roll_moment: 2600, pitch_moment: 2590, yaw_moment: 2590,
     pitch_moment_pair: 13400, yaw_moment_pair: 13400, mass: 3.3, code_fields: {block_type: HSR45LA},
     seal_lengths: {DD: 178, ZZ: 176, KK: 183.2, SSHH: 200.4, DDHH: 207.6, ZZHH: 203.6, KKHH: 210.6},
     seal_friction: {UU: 19.6}, lengths_with: {lubricator=QZ: {UU: 200.4, SS: 200.4, DD: 210.2, ZZ: 205.2,
     KK: 215, SSHH: 229.8, DDHH: 239.6, ZZHH: 233, KKHH: 242.8}}}
  - {model: HSR55A, rail: HSR55, form: flanged, height: 70, width: 140, length: 163, body_length: 118,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     dynamic_rating: 121000, static_rating: 146000, roll_moment: 3430, pitch_moment: 2600, yaw_moment: 2600,
     pitch_moment_pair: 14100, yaw_moment_pair: 14100, mass: 4.5, code_fields: {block_type: HSR55A},
     seal_lengths: {DD: 170.2, ZZ: 168.2, KK: 175.4, SSHH: 193.2, DDHH: 200.4, ZZHH: 196.4, KKHH: 203.6},
     seal_friction: {UU: 19.6}, lengths_with: {lubricator=QZ: {UU: 197.2, SS: 197.2, DD: 208.4, ZZ: 202,
     KK: 213.2, SSHH: 227.2, DDHH: 238.4, ZZHH: 230.4, KKHH: 241.6}}}
  - {model: HSR55LA, rail: HSR55, form: flanged, height: 70, width: 140, length: 201.1, body_length: 156.1,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     dynamic_rating: 148000, static_rating: 194000, roll_moment: 4560, pitch_moment: 4460, yaw_moment: 4460,
     pitch_moment_pair: 22700, yaw_moment_pair: 22700, mass: 5.7, code_fields: {block_type: HSR55LA},
     seal_lengths: {DD: 208.3, ZZ: 206.3, KK: 213.5, SSHH: 231.3, DDHH: 238.5, ZZHH: 234.5, KKHH: 241.7},
     seal_friction: {UU: 19.6}, lengths_with: {lubricator=QZ: {UU: 235.3, SS: 235.3, DD: 246.5, ZZ: 240.1,
     KK: 251.3, SSHH: 265.3, DDHH: 276.5, ZZHH: 268.5, KKHH: 279.7}}}
  - {model: HSR65A, rail: HSR65, form: flanged, height: 90, width: 170, length: 186, body_length: 147,
     clearance: 14, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     dynamic_rating: 195000, static_rating: 228000, roll_moment: 6200, pitch_moment: 5080, yaw_moment: 5080,
     pitch_moment_pair: 25000, yaw_moment_pair: 25000, mass: 8.5, code_fields: {block_type: HSR65A},
     seal_lengths: {DD: 193.2, ZZ: 191.2, KK: 198.4, SSHH: 223, DDHH: 229, ZZHH: 225, KKHH: 232.2},
     seal_friction: {UU: 34.3}, lengths_with: {lubricator=QZ: {UU: 221.4, SS: 221.4, DD: 233.8, ZZ: 226.6,
     KK: 239, SSHH: 257, DDHH: 269.4, ZZHH: 260.2, KKHH: 272.6}}}
  - {model: HSR65LA, rail: HSR65, form: flanged, height: 90, width: 170, length: 245.5, body_length: 206.5,
     clearance: 14, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     dynamic_rating: 249000, static_rating: 323000, roll_moment: 8790, pitch_moment: 9810, yaw_moment: 9810,
     pitch_moment_pair: 45600, yaw_moment_pair: 45600, mass: 10.7, code_fields: {block_type: HSR65LA},
     seal_lengths: {DD: 252.7, ZZ: 250.7, KK: 257.9, SSHH: 282.5, DDHH: 288.5, ZZHH: 284.5, KKHH: 291.7},
     seal_friction: {UU: 34.3}, lengths_with: {lubricator=QZ: {UU: 280.9, SS: 280.9, DD: 293.3, ZZ: 286.1,
     KK: 298.5, SSHH: 316.5, DDHH: 328.9, ZZHH: 319.7, KKHH: 332.1}}}
  - {model: HSR85A, rail: HSR85, form: flanged, height: 110, width: 215, length: 245.6, body_length: 178.6,
     clearance: 16, side_offset: 65, hole_spacing_across: 185, hole_spacing_along: 140, thread: M20,
     dynamic_rating: 304000, static_rating: 355000, roll_moment: 12800, pitch_moment: 10200,
     yaw_moment: 10200, pitch_moment_pair: 51200, yaw_moment_pair: 51200, mass: 17,
     code_fields: {block_type: HSR85A}, seal_lengths: {DD: 252.8, ZZ: 252.4, KK: 259.6, SSHH: 278.8,
     DDHH: 286, ZZHH: 283.4, KKHH: 290.6}, seal_friction: {UU: 34.3}}
  - {model: HSR85LA, rail: HSR85, form: flanged, height: 110, width: 215, length: 303, body_length: 236,
     clearance: 16, side_offset: 65, hole_spacing_across: 185, hole_spacing_along: 140, thread: M20,
     dynamic_rating: 367000, static_rating: 464000, roll_moment: 16700, pitch_moment: 16900,
     yaw_moment: 16900, pitch_moment_pair: 81000, yaw_moment_pair: 81000, mass: 23,
     code_fields: {block_type: HSR85LA}, seal_lengths: {DD: 310.2, ZZ: 309.8, KK: 317, SSHH: 336.2,
     DDHH: 343.4, ZZHH: 340.8, KKHH: 348}, seal_friction: {UU: 34.3}}
  - {model: HSR15B, rail: HSR15, form: flanged, height: 24, width: 47, length: 56.6, body_length: 38.8,
     clearance: 4.7, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, through_hole: 4.5,
     dynamic_rating: 10900, static_rating: 15700, roll_moment: 99.8, pitch_moment: 94.5, yaw_moment: 94.5,
     pitch_moment_pair: 527, yaw_moment_pair: 527, mass: 0.2, code_fields: {block_type: HSR15B},
     seal_lengths: {DD: 61.8, ZZ: 58.2, KK: 63.4, SSHH: 76, DDHH: 81.2, ZZHH: 77.2, KKHH: 82.4},
     seal_friction: {UU: 2}, lengths_with: {lubricator=QZ: {UU: 76.6, SS: 76.6, DD: 84.6, ZZ: 81.2, KK: 89.2,
     SSHH: 95.8, DDHH: 103.8, ZZHH: 97, KKHH: 105}}}
  - {model: HSR20B, rail: HSR20, form: flanged, height: 30, width: 63, length: 74, body_length: 50.8,
     clearance: 4, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, through_hole: 6,
     dynamic_rating: 19800, static_rating: 27400, roll_moment: 235, pitch_moment: 218, yaw_moment: 218,
     pitch_moment_pair: 1200, yaw_moment_pair: 1200, mass: 0.35, code_fields: {block_type: HSR20B},
     seal_lengths: {DD: 80.6, ZZ: 76.6, KK: 83.2, SSHH: 92, DDHH: 98.6, ZZHH: 95.2, KKHH: 101.8},
     seal_friction: {UU: 2.5}, lengths_with: {lubricator=QZ: {UU: 93, SS: 93, DD: 101.2, ZZ: 98.8, KK: 107,
     SSHH: 110.4, DDHH: 118.6, ZZHH: 112.8, KKHH: 121}}}
  - {model: HSR20LB, rail: HSR20, form: flanged, height: 30, width: 63, length: 90, body_length: 66.8,
     clearance: 4, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, through_hole: 6,
     dynamic_rating: 23900, static_rating: 35800, roll_moment: 307, pitch_moment: 363, yaw_moment: 363,
     pitch_moment_pair: 1870, yaw_moment_pair: 1870, mass: 0.47, code_fields: {block_type: HSR20LB},
     seal_lengths: {DD: 96.6, ZZ: 92.6, KK: 99.2, SSHH: 108, DDHH: 114.6, ZZHH: 111.2, KKHH: 117.8},
     seal_friction: {UU: 2.5}, lengths_with: {lubricator=QZ: {UU: 109, SS: 109, DD: 117.2, ZZ: 114.8, KK: 123,
     SSHH: 126.4, DDHH: 134.6, ZZHH: 128.8, KKHH: 137}}}
  - {model: HSR25B, rail: HSR25, form: flanged, height: 36, width: 70, length: 83.1, body_length: 59.5,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, through_hole: 7,
     dynamic_rating: 27600, static_rating: 36400, roll_moment: 366, pitch_moment: 324, yaw_moment: 324,
     pitch_moment_pair: 1800, yaw_moment_pair: 1800, mass: 0.59, code_fields: {block_type: HSR25B},
     seal_lengths: {DD: 90.7, ZZ: 86.7, KK: 94.3, SSHH: 101, DDHH: 108.6, ZZHH: 105.3, KKHH: 112.9},
     seal_friction: {UU: 3.9}, lengths_with: {lubricator=QZ: {UU: 100.9, SS: 100.9, DD: 108.9, ZZ: 106.6,
     KK: 114.6, SSHH: 118.2, DDHH: 126.2, ZZHH: 120.6, KKHH: 128.6}}}
  - {model: HSR25LB, rail: HSR25, form: flanged, height: 36, width: 70, length: 102.2, body_length: 78.6,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, through_hole: 7,
     dynamic_rating: 35200, static_rating: 51600, roll_moment: 518, pitch_moment: 627, yaw_moment: 627,
     pitch_moment_pair: 3040, yaw_moment_pair: 3040, mass: 0.75, code_fields: {block_type: HSR25LB},
     seal_lengths: {DD: 109.8, ZZ: 105.8, KK: 113.4, SSHH: 120.1, DDHH: 127.7, ZZHH: 124.4, KKHH: 132},
     seal_friction: {UU: 3.9}, lengths_with: {lubricator=QZ: {UU: 120, SS: 120, DD: 128, ZZ: 125.7, KK: 133.7,
     SSHH: 137.3, DDHH: 145.3, ZZHH: 139.5, KKHH: 147.7}}}
  - {model: HSR30B, rail: HSR30, form: flanged, height: 42, width: 90, length: 98, body_length: 70.4,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, through_hole: 9,
     dynamic_rating: 40500, static_rating: 53700, roll_moment: 652, pitch_moment: 599, yaw_moment: 599,
     pitch_moment_pair: 3100, yaw_moment_pair: 3100, mass: 1.1, code_fields: {block_type: HSR30B},
     seal_lengths: {DD: 105.6, ZZ: 101.6, KK: 109.2, SSHH: 119.9, DDHH: 127.5, ZZHH: 124.2, KKHH: 131.8},
     seal_friction: {UU: 7.8}, lengths_with: {lubricator=QZ: {UU: 115.8, SS: 115.8, DD: 123.8, ZZ: 121.5,
     KK: 129.5, SSHH: 137.1, DDHH: 145.1, ZZHH: 139.5, KKHH: 147.5}}}
  - {model: HSR30LB, rail: HSR30, form: flanged, height: 42, width: 90, length: 120.6, body_length: 93,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, through_hole: 9,
     dynamic_rating: 48900, static_rating: 70200, roll_moment: 852, pitch_moment: 995, yaw_moment: 995,
     pitch_moment_pair: 4890, yaw_moment_pair: 4890, mass: 1.3, code_fields: {block_type: HSR30LB},
     seal_lengths: {DD: 128.2, ZZ: 124.2, KK: 131.8, SSHH: 142.5, DDHH: 150.1, ZZHH: 146.8, KKHH: 154.4},
     seal_friction: {UU: 7.8}, lengths_with: {lubricator=QZ: {UU: 138.4, SS: 138.4, DD: 146.4, ZZ: 144.1,
     KK: 152.1, SSHH: 159.7, DDHH: 167.7, ZZHH: 162.1, KKHH: 170.1}}}
  - {model: HSR35B, rail: HSR35, form: flanged, height: 48, width: 100, length: 109.4, body_length: 80.4,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, through_hole: 9,
     dynamic_rating: 53900, static_rating: 70200, roll_moment: 1050, pitch_moment: 895, yaw_moment: 895,
     pitch_moment_pair: 4510, yaw_moment_pair: 4510, mass: 1.6, code_fields: {block_type: HSR35B},
     seal_lengths: {DD: 117, ZZ: 113, KK: 120.6, SSHH: 132.4, DDHH: 140, ZZHH: 135.6, KKHH: 143.2},
     seal_friction: {UU: 11.8}, lengths_with: {lubricator=QZ: {UU: 129, SS: 129, DD: 138.8, ZZ: 135.8,
     KK: 145.6, SSHH: 151.4, DDHH: 161.2, ZZHH: 153.8, KKHH: 163.6}}}
  - {model: HSR35LB, rail: HSR35, form: flanged, height: 48, width: 100, length: 134.8, body_length: 105.8,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, through_hole: 9,
     dynamic_rating: 65000, static_rating: 91700, roll_moment: 1370, pitch_moment: 1490, yaw_moment: 1490,
     pitch_moment_pair: 7130, yaw_moment_pair: 7130, mass: 2, code_fields: {block_type: HSR35LB},
     seal_lengths: {DD: 142.4, ZZ: 138.4, KK: 146, SSHH: 157.8, DDHH: 165.4, ZZHH: 161, KKHH: 168.6},
     seal_friction: {UU: 11.8}, lengths_with: {lubricator=QZ: {UU: 154.4, SS: 154.4, DD: 164.2, ZZ: 161.2,
     KK: 171, SSHH: 176.8, DDHH: 186.6, ZZHH: 179.2, KKHH: 189}}}
  - {model: HSR45B, rail: HSR45, form: flanged, height: 60, width: 120, length: 139, body_length: 98,
     clearance: 10, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, through_hole: 11,
     dynamic_rating: 82200, static_rating: 101000, roll_moment: 1940, pitch_moment: 1500, yaw_moment: 1500,
     pitch_moment_pair: 8370, yaw_moment_pair: 8370, mass: 2.8, code_fields: {block_type: HSR45B},
     seal_lengths: {DD: 146.2, ZZ: 144.2, KK: 151.4, SSHH: 168.6, DDHH: 175.8, ZZHH: 171.8, KKHH: 178.8},
     seal_friction: {UU: 19.6}, lengths_with: {lubricator=QZ: {UU: 168.6, SS: 168.6, DD: 178.4, ZZ: 173.4,
     KK: 183.2, SSHH: 198, DDHH: 207.8, ZZHH: 201.2, KKHH: 211}}}
  - {model: HSR45LB, rail: HSR45, form: flanged, height: 60, width: 120, length: 170.8, body_length: 129.8,
     clearance: 10, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, through_hole: 11,
     dynamic_rating: 100000, static_rating: 135000, roll_moment: 2600, pitch_moment: 2590, yaw_moment: 2590,
     pitch_moment_pair: 13400, yaw_moment_pair: 13400, mass: 3.3, code_fields: {block_type: HSR45LB},
     seal_lengths: {DD: 178, ZZ: 176, KK: 183.2, SSHH: 200.4, DDHH: 207.6, ZZHH: 203.6, KKHH: 210.6},
     seal_friction: {UU: 19.6}, lengths_with: {lubricator=QZ: {UU: 200.4, SS: 200.4, DD: 210.2, ZZ: 205.2,
     KK: 215, SSHH: 229.8, DDHH: 239.6, ZZHH: 233, KKHH: 242.8}}}
  - {model: HSR55B, rail: HSR55, form: flanged, height: 70, width: 140, length: 163, body_length: 118,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, through_hole: 14,
     dynamic_rating: 121000, static_rating: 146000, roll_moment: 3430, pitch_moment: 2600, yaw_moment: 2600,
     pitch_moment_pair: 14100, yaw_moment_pair: 14100, mass: 4.5, code_fields: {block_type: HSR55B},
     seal_lengths: {DD: 170.2, ZZ: 168.2, KK: 175.4, SSHH: 193.2, DDHH: 200.4, ZZHH: 196.4, KKHH: 203.6},
     seal_friction: {UU: 19.6}, lengths_with: {lubricator=QZ: {UU: 197.2, SS: 197.2, DD: 208.4, ZZ: 202,
     KK: 213.2, SSHH: 227.2, DDHH: 238.4, ZZHH: 230.4, KKHH: 241.6}}}
  - {model: HSR55LB, rail: HSR55, form: flanged, height: 70, width: 140, length: 201.1, body_length: 156.1,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, through_hole: 14,
     dynamic_rating: 148000, static_rating: 194000, roll_moment: 4560, pitch_moment: 4460, yaw_moment: 4460,
     pitch_moment_pair: 22700, yaw_moment_pair: 22700, mass: 5.7, code_fields: {block_type: HSR55LB},
     seal_lengths: {DD: 208.3, ZZ: 206.3, KK: 213.5, SSHH: 231.3, DDHH: 238.5, ZZHH: 234.5, KKHH: 241.7},
     seal_friction: {UU: 19.6}, lengths_with: {lubricator=QZ: {UU: 235.3, SS: 235.3, DD: 246.5, ZZ: 240.1,
     KK: 251.3, SSHH: 265.3, DDHH: 276.5, ZZHH: 268.5, KKHH: 279.7}}}
  - {model: HSR65B, rail: HSR65, form: flanged, height: 90, width: 170, length: 186, body_length: 147,
     clearance: 14, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, through_hole: 16,
     dynamic_rating: 195000, static_rating: 228000, roll_moment: 6200, pitch_moment: 5080, yaw_moment: 5080,
     pitch_moment_pair: 25000, yaw_moment_pair: 25000, mass: 8.5, code_fields: {block_type: HSR65B},
     seal_lengths: {DD: 193.2, ZZ: 191.2, KK: 198.4, SSHH: 223, DDHH: 229, ZZHH: 225, KKHH: 232.2},
     seal_friction: {UU: 34.3}, lengths_with: {lubricator=QZ: {UU: 221.4, SS: 221.4, DD: 233.8, ZZ: 226.6,
     KK: 239, SSHH: 257, DDHH: 269.4, ZZHH: 260.2, KKHH: 272.6}}}
  - {model: HSR65LB, rail: HSR65, form: flanged, height: 90, width: 170, length: 245.5, body_length: 206.5,
     clearance: 14, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, through_hole: 16,
     dynamic_rating: 249000, static_rating: 323000, roll_moment: 8790, pitch_moment: 9810, yaw_moment: 9810,
     pitch_moment_pair: 45600, yaw_moment_pair: 45600, mass: 10.7, code_fields: {block_type: HSR65LB},
     seal_lengths: {DD: 252.7, ZZ: 250.7, KK: 257.9, SSHH: 282.5, DDHH: 288.5, ZZHH: 284.5, KKHH: 291.7},
     seal_friction: {UU: 34.3}, lengths_with: {lubricator=QZ: {UU: 280.9, SS: 280.9, DD: 293.3, ZZ: 286.1,
     KK: 298.5, SSHH: 316.5, DDHH: 328.9, ZZHH: 319.7, KKHH: 332.1}}}
  - {model: HSR85B, rail: HSR85, form: flanged, height: 110, width: 215, length: 245.6, body_length: 178.6,
     clearance: 16, side_offset: 65, hole_spacing_across: 185, hole_spacing_along: 140, through_hole: 18,
     dynamic_rating: 304000, static_rating: 355000, roll_moment: 12800, pitch_moment: 10200,
     yaw_moment: 10200, pitch_moment_pair: 51200, yaw_moment_pair: 51200, mass: 17,
     code_fields: {block_type: HSR85B}, seal_lengths: {DD: 252.8, ZZ: 252.4, KK: 259.6, SSHH: 278.8,
     DDHH: 286, ZZHH: 283.4, KKHH: 290.6}, seal_friction: {UU: 34.3}}
  - {model: HSR85LB, rail: HSR85, form: flanged, height: 110, width: 215, length: 303, body_length: 236,
     clearance: 16, side_offset: 65, hole_spacing_across: 185, hole_spacing_along: 140, through_hole: 18,
     dynamic_rating: 367000, static_rating: 464000, roll_moment: 16700, pitch_moment: 16900,
     yaw_moment: 16900, pitch_moment_pair: 81000, yaw_moment_pair: 81000, mass: 23,
     code_fields: {block_type: HSR85LB}, seal_lengths: {DD: 310.2, ZZ: 309.8, KK: 317, SSHH: 336.2,
     DDHH: 343.4, ZZHH: 340.8, KKHH: 348}, seal_friction: {UU: 34.3}}
  - {model: HSR8RM, rail: HSR8, form: square, height: 11, width: 16, length: 24, body_length: 15,
     clearance: 2.1, side_offset: 4, hole_spacing_across: 10, hole_spacing_along: 10, thread: M2,
     thread_depth: 2.5, dynamic_rating: 1080, static_rating: 2160, roll_moment: 7.27, pitch_moment: 4.92,
     yaw_moment: 4.92, pitch_moment_pair: 31.9, yaw_moment_pair: 31.9, mass: 0.012,
     code_fields: {block_type: HSR8R}, seal_friction: {UU: 0.5}}
  - {model: HSR10RM, rail: HSR10, form: square, height: 13, width: 20, length: 31, body_length: 20.1,
     clearance: 2.2, side_offset: 5, hole_spacing_across: 13, hole_spacing_along: 12, thread: M2.6,
     thread_depth: 2.5, dynamic_rating: 1960, static_rating: 3820, roll_moment: 16.2, pitch_moment: 12.3,
     yaw_moment: 12.3, pitch_moment_pair: 71.6, yaw_moment_pair: 71.6, mass: 0.025,
     code_fields: {block_type: HSR10R}, seal_friction: {UU: 0.8}}
  - {model: HSR12RM, rail: HSR12, form: square, height: 20, width: 27, length: 45, body_length: 30.5,
     clearance: 3.1, side_offset: 7.5, hole_spacing_across: 15, hole_spacing_along: 15, thread: M4,
     thread_depth: 4.5, dynamic_rating: 4700, static_rating: 8530, roll_moment: 44.5, pitch_moment: 40.9,
     yaw_moment: 40.9, pitch_moment_pair: 228, yaw_moment_pair: 228, mass: 0.08,
     code_fields: {block_type: HSR12R}, seal_friction: {UU: 1.2}}
  - {model: HSR15R, rail: HSR15, form: square, height: 28, width: 34, length: 56.6, body_length: 38.8,
     clearance: 4.7, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 5, dynamic_rating: 10900, static_rating: 15700, roll_moment: 99.8, pitch_moment: 94.5,
     yaw_moment: 94.5, pitch_moment_pair: 527, yaw_moment_pair: 527, mass: 0.18,
     code_fields: {block_type: HSR15R}, seal_lengths: {DD: 61.8, ZZ: 58.2, KK: 63.4, SSHH: 76, DDHH: 81.2,
     ZZHH: 77.2, KKHH: 82.4}, seal_friction: {UU: 2}, lengths_with: {lubricator=QZ: {UU: 76.6, SS: 76.6,
     DD: 84.6, ZZ: 81.2, KK: 89.2, SSHH: 95.8, DDHH: 103.8, ZZHH: 97, KKHH: 105}}}
  - {model: HSR20R, rail: HSR20, form: square, height: 30, width: 44, length: 74, body_length: 50.8,
     clearance: 4, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, thread: M5,
     thread_depth: 6, dynamic_rating: 19800, static_rating: 27400, roll_moment: 235, pitch_moment: 218,
     yaw_moment: 218, pitch_moment_pair: 1200, yaw_moment_pair: 1200, mass: 0.25,
     code_fields: {block_type: HSR20R}, seal_lengths: {DD: 80.6, ZZ: 76.6, KK: 83.2, SSHH: 92, DDHH: 98.6,
     ZZHH: 95.2, KKHH: 101.8}, seal_friction: {UU: 2.5}, lengths_with: {lubricator=QZ: {UU: 93, SS: 93,
     DD: 101.2, ZZ: 98.8, KK: 107, SSHH: 110.4, DDHH: 118.6, ZZHH: 112.8, KKHH: 121}}}
  - {model: HSR20LR, rail: HSR20, form: square, height: 30, width: 44, length: 90, body_length: 66.8,
     clearance: 4, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 50, thread: M5,
     thread_depth: 6, dynamic_rating: 23900, static_rating: 35800, roll_moment: 307, pitch_moment: 363,
     yaw_moment: 363, pitch_moment_pair: 1870, yaw_moment_pair: 1870, mass: 0.35,
     code_fields: {block_type: HSR20LR}, seal_lengths: {DD: 96.6, ZZ: 92.6, KK: 99.2, SSHH: 108, DDHH: 114.6,
     ZZHH: 111.2, KKHH: 117.8}, seal_friction: {UU: 2.5}, lengths_with: {lubricator=QZ: {UU: 109, SS: 109,
     DD: 117.2, ZZ: 114.8, KK: 123, SSHH: 126.4, DDHH: 134.6, ZZHH: 128.8, KKHH: 137}}}
  - {model: HSR25R, rail: HSR25, form: square, height: 40, width: 48, length: 83.1, body_length: 59.5,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 8, dynamic_rating: 27600, static_rating: 36400, roll_moment: 366, pitch_moment: 324,
     yaw_moment: 324, pitch_moment_pair: 1800, yaw_moment_pair: 1800, mass: 0.54,
     code_fields: {block_type: HSR25R}, seal_lengths: {DD: 90.7, ZZ: 86.7, KK: 94.3, SSHH: 101, DDHH: 108.6,
     ZZHH: 105.3, KKHH: 112.9}, seal_friction: {UU: 3.9}, lengths_with: {lubricator=QZ: {UU: 100.9, SS: 100.9,
     DD: 108.9, ZZ: 106.6, KK: 114.6, SSHH: 118.2, DDHH: 126.2, ZZHH: 120.6, KKHH: 128.6}}}
  - {model: HSR25LR, rail: HSR25, form: square, height: 40, width: 48, length: 102.2, body_length: 78.6,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 8, dynamic_rating: 35200, static_rating: 51600, roll_moment: 518, pitch_moment: 627,
     yaw_moment: 627, pitch_moment_pair: 3040, yaw_moment_pair: 3040, mass: 0.67,
     code_fields: {block_type: HSR25LR}, seal_lengths: {DD: 109.8, ZZ: 105.8, KK: 113.4, SSHH: 120.1,
     DDHH: 127.7, ZZHH: 124.4, KKHH: 132}, seal_friction: {UU: 3.9}, lengths_with: {lubricator=QZ: {UU: 120,
     SS: 120, DD: 128, ZZ: 125.7, KK: 133.7, SSHH: 137.3, DDHH: 145.3, ZZHH: 139.5, KKHH: 147.7}}}
  - {model: HSR30R, rail: HSR30, form: square, height: 45, width: 60, length: 98, body_length: 70.4,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, dynamic_rating: 40500, static_rating: 53700, roll_moment: 652, pitch_moment: 599,
     yaw_moment: 599, pitch_moment_pair: 3100, yaw_moment_pair: 3100, mass: 0.9,
     code_fields: {block_type: HSR30R}, seal_lengths: {DD: 105.6, ZZ: 101.6, KK: 109.2, SSHH: 119.9,
     DDHH: 127.5, ZZHH: 124.2, KKHH: 131.8}, seal_friction: {UU: 7.8},
     lengths_with: {lubricator=QZ: {UU: 115.8, SS: 115.8, DD: 123.8, ZZ: 121.5, KK: 129.5, SSHH: 137.1,
     DDHH: 145.1, ZZHH: 139.5, KKHH: 147.5}}}
  - {model: HSR30LR, rail: HSR30, form: square, height: 45, width: 60, length: 120.6, body_length: 93,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, dynamic_rating: 48900, static_rating: 70200, roll_moment: 852, pitch_moment: 995,
     yaw_moment: 995, pitch_moment_pair: 4890, yaw_moment_pair: 4890, mass: 1.1,
     code_fields: {block_type: HSR30LR}, seal_lengths: {DD: 128.2, ZZ: 124.2, KK: 131.8, SSHH: 142.5,
     DDHH: 150.1, ZZHH: 146.8, KKHH: 154.4}, seal_friction: {UU: 7.8},
     lengths_with: {lubricator=QZ: {UU: 138.4, SS: 138.4, DD: 146.4, ZZ: 144.1, KK: 152.1, SSHH: 159.7,
     DDHH: 167.7, ZZHH: 162.1, KKHH: 170.1}}}
  - {model: HSR35R, rail: HSR35, form: square, height: 55, width: 70, length: 109.4, body_length: 80.4,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, dynamic_rating: 53900, static_rating: 70200, roll_moment: 1050, pitch_moment: 895,
     yaw_moment: 895, pitch_moment_pair: 4510, yaw_moment_pair: 4510, mass: 1.5,
     code_fields: {block_type: HSR35R}, seal_lengths: {DD: 117, ZZ: 113, KK: 120.6, SSHH: 132.4, DDHH: 140,
     ZZHH: 135.6, KKHH: 143.2}, seal_friction: {UU: 11.8}, lengths_with: {lubricator=QZ: {UU: 129, SS: 129,
     DD: 138.8, ZZ: 135.8, KK: 145.6, SSHH: 151.4, DDHH: 161.2, ZZHH: 153.8, KKHH: 163.6}}}
  - {model: HSR35LR, rail: HSR35, form: square, height: 55, width: 70, length: 134.8, body_length: 105.8,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, dynamic_rating: 65000, static_rating: 91700, roll_moment: 1370, pitch_moment: 1490,
     yaw_moment: 1490, pitch_moment_pair: 7130, yaw_moment_pair: 7130, mass: 2,
     code_fields: {block_type: HSR35LR}, seal_lengths: {DD: 142.4, ZZ: 138.4, KK: 146, SSHH: 157.8,
     DDHH: 165.4, ZZHH: 161, KKHH: 168.6}, seal_friction: {UU: 11.8},
     lengths_with: {lubricator=QZ: {UU: 154.4, SS: 154.4, DD: 164.2, ZZ: 161.2, KK: 171, SSHH: 176.8,
     DDHH: 186.6, ZZHH: 179.2, KKHH: 189}}}
  - {model: HSR45R, rail: HSR45, form: square, height: 70, width: 86, length: 139, body_length: 98,
     clearance: 10, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 17, dynamic_rating: 82200, static_rating: 101000, roll_moment: 1940, pitch_moment: 1500,
     yaw_moment: 1500, pitch_moment_pair: 8370, yaw_moment_pair: 8370, mass: 2.6,
     code_fields: {block_type: HSR45R}, seal_lengths: {DD: 146.2, ZZ: 144.2, KK: 151.4, SSHH: 168.6,
     DDHH: 175.8, ZZHH: 171.8, KKHH: 178.8}, seal_friction: {UU: 19.6},
     lengths_with: {lubricator=QZ: {UU: 168.6, SS: 168.6, DD: 178.4, ZZ: 173.4, KK: 183.2, SSHH: 198,
     DDHH: 207.8, ZZHH: 201.2, KKHH: 211}}}
  - {model: HSR45LR, rail: HSR45, form: square, height: 70, width: 86, length: 170.8, body_length: 129.8,
     clearance: 10, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 17, dynamic_rating: 100000, static_rating: 135000, roll_moment: 2600, pitch_moment: 2590,
     yaw_moment: 2590, pitch_moment_pair: 13400, yaw_moment_pair: 13400, mass: 3.1,
     code_fields: {block_type: HSR45LR}, seal_lengths: {DD: 178, ZZ: 176, KK: 183.2, SSHH: 200.4, DDHH: 207.6,
     ZZHH: 203.6, KKHH: 210.6}, seal_friction: {UU: 19.6}, lengths_with: {lubricator=QZ: {UU: 200.4,
     SS: 200.4, DD: 210.2, ZZ: 205.2, KK: 215, SSHH: 229.8, DDHH: 239.6, ZZHH: 233, KKHH: 242.8}}}
  - {model: HSR55R, rail: HSR55, form: square, height: 80, width: 100, length: 163, body_length: 118,
     clearance: 13, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 18, dynamic_rating: 121000, static_rating: 146000, roll_moment: 3430, pitch_moment: 2600,
     yaw_moment: 2600, pitch_moment_pair: 14100, yaw_moment_pair: 14100, mass: 4.3,
     code_fields: {block_type: HSR55R}, seal_lengths: {DD: 170.2, ZZ: 168.2, KK: 175.4, SSHH: 193.2,
     DDHH: 200.4, ZZHH: 196.4, KKHH: 203.6}, seal_friction: {UU: 19.6},
     lengths_with: {lubricator=QZ: {UU: 197.2, SS: 197.2, DD: 208.4, ZZ: 202, KK: 213.2, SSHH: 227.2,
     DDHH: 238.4, ZZHH: 230.4, KKHH: 241.6}}}
  - {model: HSR55LR, rail: HSR55, form: square, height: 80, width: 100, length: 201.1, body_length: 156.1,
     clearance: 13, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 18, dynamic_rating: 148000, static_rating: 194000, roll_moment: 4560, pitch_moment: 4460,
     yaw_moment: 4460, pitch_moment_pair: 22700, yaw_moment_pair: 22700, mass: 5.4,
     code_fields: {block_type: HSR55LR}, seal_lengths: {DD: 208.3, ZZ: 206.3, KK: 213.5, SSHH: 231.3,
     DDHH: 238.5, ZZHH: 234.5, KKHH: 241.7}, seal_friction: {UU: 19.6},
     lengths_with: {lubricator=QZ: {UU: 235.3, SS: 235.3, DD: 246.5, ZZ: 240.1, KK: 251.3, SSHH: 265.3,
     DDHH: 276.5, ZZHH: 268.5, KKHH: 279.7}}}
  - {model: HSR65R, rail: HSR65, form: square, height: 90, width: 126, length: 186, body_length: 147,
     clearance: 14, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 70, thread: M16,
     thread_depth: 20, dynamic_rating: 195000, static_rating: 228000, roll_moment: 6200, pitch_moment: 5080,
     yaw_moment: 5080, pitch_moment_pair: 25000, yaw_moment_pair: 25000, mass: 7.3,
     code_fields: {block_type: HSR65R}, seal_lengths: {DD: 193.2, ZZ: 191.2, KK: 198.4, SSHH: 223, DDHH: 229,
     ZZHH: 225, KKHH: 232.2}, seal_friction: {UU: 34.3}, lengths_with: {lubricator=QZ: {UU: 221.4, SS: 221.4,
     DD: 233.8, ZZ: 226.6, KK: 239, SSHH: 257, DDHH: 269.4, ZZHH: 260.2, KKHH: 272.6}}}
  - {model: HSR65LR, rail: HSR65, form: square, height: 90, width: 126, length: 245.5, body_length: 206.5,
     clearance: 14, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 120, thread: M16,
     thread_depth: 20, dynamic_rating: 249000, static_rating: 323000, roll_moment: 8790, pitch_moment: 9810,
     yaw_moment: 9810, pitch_moment_pair: 45600, yaw_moment_pair: 45600, mass: 9.3,
     code_fields: {block_type: HSR65LR}, seal_lengths: {DD: 252.7, ZZ: 250.7, KK: 257.9, SSHH: 282.5,
     DDHH: 288.5, ZZHH: 284.5, KKHH: 291.7}, seal_friction: {UU: 34.3},
     lengths_with: {lubricator=QZ: {UU: 280.9, SS: 280.9, DD: 293.3, ZZ: 286.1, KK: 298.5, SSHH: 316.5,
     DDHH: 328.9, ZZHH: 319.7, KKHH: 332.1}}}
  - {model: HSR85R, rail: HSR85, form: square, height: 110, width: 156, length: 245.6, body_length: 178.6,
     clearance: 16, side_offset: 35.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M18,
     thread_depth: 25, dynamic_rating: 304000, static_rating: 355000, roll_moment: 12800, pitch_moment: 10200,
     yaw_moment: 10200, pitch_moment_pair: 51200, yaw_moment_pair: 51200, mass: 13,
     code_fields: {block_type: HSR85R}, seal_lengths: {DD: 252.8, ZZ: 252.4, KK: 259.6, SSHH: 278.8,
     DDHH: 286, ZZHH: 283.4, KKHH: 290.6}, seal_friction: {UU: 34.3}}
  - {model: HSR85LR, rail: HSR85, form: square, height: 110, width: 156, length: 303, body_length: 236,
     clearance: 16, side_offset: 35.5, hole_spacing_across: 100, hole_spacing_along: 140, thread: M18,
     thread_depth: 25, dynamic_rating: 367000, static_rating: 464000, roll_moment: 16700, pitch_moment: 16900,
     yaw_moment: 16900, pitch_moment_pair: 81000, yaw_moment_pair: 81000, mass: 16,
     code_fields: {block_type: HSR85LR}, seal_lengths: {DD: 310.2, ZZ: 309.8, KK: 317, SSHH: 336.2,
     DDHH: 343.4, ZZHH: 340.8, KKHH: 348}, seal_friction: {UU: 34.3}}
  - {model: HSR20CA, rail: HSR20, form: flanged, height: 30, width: 63, length: 74, body_length: 50.8,
     clearance: 4, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, holes_along: 3,
     thread: M6, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 19800, static_rating: 27400,
     roll_moment: 235, pitch_moment: 218, yaw_moment: 218, pitch_moment_pair: 1200, yaw_moment_pair: 1200,
     mass: 0.35, code_fields: {block_type: HSR20CA}, seal_lengths: {DD: 80.6, ZZ: 76.6, KK: 83.2, SSHH: 92,
     DDHH: 98.6, ZZHH: 95.2, KKHH: 101.8}, seal_friction: {UU: 2.5}, ours: {holes_along: "Our reading of six
     holes as three on each side, evenly spaced."}, lengths_with: {lubricator=QZ: {UU: 93, SS: 93, DD: 101.2,
     ZZ: 98.8, KK: 107, SSHH: 110.4, DDHH: 118.6, ZZHH: 112.8, KKHH: 121}}}
  - {model: HSR20HA, rail: HSR20, form: flanged, height: 30, width: 63, length: 90, body_length: 66.8,
     clearance: 4, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, holes_along: 3,
     thread: M6, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 23900, static_rating: 35800,
     roll_moment: 307, pitch_moment: 363, yaw_moment: 363, pitch_moment_pair: 1870, yaw_moment_pair: 1870,
     mass: 0.47, code_fields: {block_type: HSR20HA}, seal_lengths: {DD: 96.6, ZZ: 92.6, KK: 99.2, SSHH: 108,
     DDHH: 114.6, ZZHH: 111.2, KKHH: 117.8}, seal_friction: {UU: 2.5}, ours: {holes_along: "Our reading of six
     holes as three on each side, evenly spaced."}, lengths_with: {lubricator=QZ: {UU: 109, SS: 109,
     DD: 117.2, ZZ: 114.8, KK: 123, SSHH: 126.4, DDHH: 134.6, ZZHH: 128.8, KKHH: 137}}}
  - {model: HSR25CA, rail: HSR25, form: flanged, height: 36, width: 70, length: 83.1, body_length: 59.5,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, holes_along: 3,
     thread: M8, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 27600, static_rating: 36400,
     roll_moment: 366, pitch_moment: 324, yaw_moment: 324, pitch_moment_pair: 1800, yaw_moment_pair: 1800,
     mass: 0.59, code_fields: {block_type: HSR25CA}, seal_lengths: {DD: 90.7, ZZ: 86.7, KK: 94.3, SSHH: 101,
     DDHH: 108.6, ZZHH: 105.3, KKHH: 112.9}, seal_friction: {UU: 3.9}, ours: {holes_along: "Our reading of six
     holes as three on each side, evenly spaced."}, lengths_with: {lubricator=QZ: {UU: 100.9, SS: 100.9,
     DD: 108.9, ZZ: 106.6, KK: 114.6, SSHH: 118.2, DDHH: 126.2, ZZHH: 120.6, KKHH: 128.6}}}
  - {model: HSR25HA, rail: HSR25, form: flanged, height: 36, width: 70, length: 102.2, body_length: 78.6,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, holes_along: 3,
     thread: M8, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 35200, static_rating: 51600,
     roll_moment: 518, pitch_moment: 627, yaw_moment: 627, pitch_moment_pair: 3040, yaw_moment_pair: 3040,
     mass: 0.75, code_fields: {block_type: HSR25HA}, seal_lengths: {DD: 109.8, ZZ: 105.8, KK: 113.4,
     SSHH: 120.1, DDHH: 127.7, ZZHH: 124.4, KKHH: 132}, seal_friction: {UU: 3.9}, ours: {holes_along: "Our
     reading of six holes as three on each side, evenly spaced."}, lengths_with: {lubricator=QZ: {UU: 120,
     SS: 120, DD: 128, ZZ: 125.7, KK: 133.7, SSHH: 137.3, DDHH: 145.3, ZZHH: 139.5, KKHH: 147.7}}}
  - {model: HSR30CA, rail: HSR30, form: flanged, height: 42, width: 90, length: 98, body_length: 70.4,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, holes_along: 3,
     thread: M10, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 40500, static_rating: 53700,
     roll_moment: 652, pitch_moment: 599, yaw_moment: 599, pitch_moment_pair: 3100, yaw_moment_pair: 3100,
     mass: 1.1, code_fields: {block_type: HSR30CA}, seal_lengths: {DD: 105.6, ZZ: 101.6, KK: 109.2,
     SSHH: 119.9, DDHH: 127.5, ZZHH: 124.2, KKHH: 131.8}, seal_friction: {UU: 7.8}, ours: {holes_along: "Our
     reading of six holes as three on each side, evenly spaced."}, lengths_with: {lubricator=QZ: {UU: 115.8,
     SS: 115.8, DD: 123.8, ZZ: 121.5, KK: 129.5, SSHH: 137.1, DDHH: 145.1, ZZHH: 139.5, KKHH: 147.5}}}
  - {model: HSR30HA, rail: HSR30, form: flanged, height: 42, width: 90, length: 120.6, body_length: 93,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, holes_along: 3,
     thread: M10, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 48900, static_rating: 70200,
     roll_moment: 852, pitch_moment: 995, yaw_moment: 995, pitch_moment_pair: 4890, yaw_moment_pair: 4890,
     mass: 1.3, code_fields: {block_type: HSR30HA}, seal_lengths: {DD: 128.2, ZZ: 124.2, KK: 131.8,
     SSHH: 142.5, DDHH: 150.1, ZZHH: 146.8, KKHH: 154.4}, seal_friction: {UU: 7.8}, ours: {holes_along: "Our
     reading of six holes as three on each side, evenly spaced."}, lengths_with: {lubricator=QZ: {UU: 138.4,
     SS: 138.4, DD: 146.4, ZZ: 144.1, KK: 152.1, SSHH: 159.7, DDHH: 167.7, ZZHH: 162.1, KKHH: 170.1}}}
  - {model: HSR35CA, rail: HSR35, form: flanged, height: 48, width: 100, length: 109.4, body_length: 80.4,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, holes_along: 3,
     thread: M10, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 53900, static_rating: 70200,
     roll_moment: 1050, pitch_moment: 895, yaw_moment: 895, pitch_moment_pair: 4510, yaw_moment_pair: 4510,
     mass: 1.6, code_fields: {block_type: HSR35CA}, seal_lengths: {DD: 117, ZZ: 113, KK: 120.6, SSHH: 132.4,
     DDHH: 140, ZZHH: 135.6, KKHH: 143.2}, seal_friction: {UU: 11.8}, ours: {holes_along: "Our reading of six
     holes as three on each side, evenly spaced."}, lengths_with: {lubricator=QZ: {UU: 129, SS: 129,
     DD: 138.8, ZZ: 135.8, KK: 145.6, SSHH: 151.4, DDHH: 161.2, ZZHH: 153.8, KKHH: 163.6}}}
  - {model: HSR35HA, rail: HSR35, form: flanged, height: 48, width: 100, length: 134.8, body_length: 105.8,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, holes_along: 3,
     thread: M10, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 65000, static_rating: 91700,
     roll_moment: 1370, pitch_moment: 1490, yaw_moment: 1490, pitch_moment_pair: 7130, yaw_moment_pair: 7130,
     mass: 2, code_fields: {block_type: HSR35HA}, seal_lengths: {DD: 142.4, ZZ: 138.4, KK: 146, SSHH: 157.8,
     DDHH: 165.4, ZZHH: 161, KKHH: 168.6}, seal_friction: {UU: 11.8}, ours: {holes_along: "Our reading of six
     holes as three on each side, evenly spaced."}, lengths_with: {lubricator=QZ: {UU: 154.4, SS: 154.4,
     DD: 164.2, ZZ: 161.2, KK: 171, SSHH: 176.8, DDHH: 186.6, ZZHH: 179.2, KKHH: 189}}}
  - {model: HSR45CA, rail: HSR45, form: flanged, height: 60, width: 120, length: 139, body_length: 98,
     clearance: 10, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, holes_along: 3,
     thread: M12, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 82200, static_rating: 101000,
     roll_moment: 1940, pitch_moment: 1500, yaw_moment: 1500, pitch_moment_pair: 8370, yaw_moment_pair: 8370,
     mass: 2.8, code_fields: {block_type: HSR45CA}, seal_lengths: {DD: 146.2, ZZ: 144.2, KK: 151.4,
     SSHH: 168.6, DDHH: 175.8, ZZHH: 171.8, KKHH: 178.8}, seal_friction: {UU: 19.6}, ours: {holes_along: "Our
     reading of six holes as three on each side, evenly spaced."}, lengths_with: {lubricator=QZ: {UU: 168.6,
     SS: 168.6, DD: 178.4, ZZ: 173.4, KK: 183.2, SSHH: 198, DDHH: 207.8, ZZHH: 201.2, KKHH: 211}}}
  - {model: HSR45HA, rail: HSR45, form: flanged, height: 60, width: 120, length: 170.8, body_length: 129.8,
     clearance: 10, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, holes_along: 3,
     thread: M12, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 100000, static_rating: 135000,
     roll_moment: 2600, pitch_moment: 2590, yaw_moment: 2590, pitch_moment_pair: 13400,
     yaw_moment_pair: 13400, mass: 3.3, code_fields: {block_type: HSR45HA}, seal_lengths: {DD: 178, ZZ: 176,
     KK: 183.2, SSHH: 200.4, DDHH: 207.6, ZZHH: 203.6, KKHH: 210.6}, seal_friction: {UU: 19.6},
     ours: {holes_along: "Our reading of six holes as three on each side, evenly spaced."},
     lengths_with: {lubricator=QZ: {UU: 200.4, SS: 200.4, DD: 210.2, ZZ: 205.2, KK: 215, SSHH: 229.8,
     DDHH: 239.6, ZZHH: 233, KKHH: 242.8}}}
  - {model: HSR55CA, rail: HSR55, form: flanged, height: 70, width: 140, length: 163, body_length: 118,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, holes_along: 3,
     thread: M14, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 121000, static_rating: 146000,
     roll_moment: 3430, pitch_moment: 2600, yaw_moment: 2600, pitch_moment_pair: 14100,
     yaw_moment_pair: 14100, mass: 4.5, code_fields: {block_type: HSR55CA}, seal_lengths: {DD: 170.2,
     ZZ: 168.2, KK: 175.4, SSHH: 193.2, DDHH: 200.4, ZZHH: 196.4, KKHH: 203.6}, seal_friction: {UU: 19.6},
     ours: {holes_along: "Our reading of six holes as three on each side, evenly spaced."},
     lengths_with: {lubricator=QZ: {UU: 197.2, SS: 197.2, DD: 208.4, ZZ: 202, KK: 213.2, SSHH: 227.2,
     DDHH: 238.4, ZZHH: 230.4, KKHH: 241.6}}}
  - {model: HSR55HA, rail: HSR55, form: flanged, height: 70, width: 140, length: 201.1, body_length: 156.1,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, holes_along: 3,
     thread: M14, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 148000, static_rating: 194000,
     roll_moment: 4560, pitch_moment: 4460, yaw_moment: 4460, pitch_moment_pair: 22700,
     yaw_moment_pair: 22700, mass: 5.7, code_fields: {block_type: HSR55HA}, seal_lengths: {DD: 208.3,
     ZZ: 206.3, KK: 213.5, SSHH: 231.3, DDHH: 238.5, ZZHH: 234.5, KKHH: 241.7}, seal_friction: {UU: 19.6},
     ours: {holes_along: "Our reading of six holes as three on each side, evenly spaced."},
     lengths_with: {lubricator=QZ: {UU: 235.3, SS: 235.3, DD: 246.5, ZZ: 240.1, KK: 251.3, SSHH: 265.3,
     DDHH: 276.5, ZZHH: 268.5, KKHH: 279.7}}}
  - {model: HSR65CA, rail: HSR65, form: flanged, height: 90, width: 170, length: 186, body_length: 147,
     clearance: 14, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, holes_along: 3,
     thread: M16, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 195000, static_rating: 228000,
     roll_moment: 6200, pitch_moment: 5080, yaw_moment: 5080, pitch_moment_pair: 25000,
     yaw_moment_pair: 25000, mass: 8.5, code_fields: {block_type: HSR65CA}, seal_lengths: {DD: 193.2,
     ZZ: 191.2, KK: 198.4, SSHH: 223, DDHH: 229, ZZHH: 225, KKHH: 232.2}, seal_friction: {UU: 34.3},
     ours: {holes_along: "Our reading of six holes as three on each side, evenly spaced."},
     lengths_with: {lubricator=QZ: {UU: 221.4, SS: 221.4, DD: 233.8, ZZ: 226.6, KK: 239, SSHH: 257,
     DDHH: 269.4, ZZHH: 260.2, KKHH: 272.6}}}
  - {model: HSR65HA, rail: HSR65, form: flanged, height: 90, width: 170, length: 245.5, body_length: 206.5,
     clearance: 14, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, holes_along: 3,
     thread: M16, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 249000, static_rating: 323000,
     roll_moment: 8790, pitch_moment: 9810, yaw_moment: 9810, pitch_moment_pair: 45600,
     yaw_moment_pair: 45600, mass: 10.7, code_fields: {block_type: HSR65HA}, seal_lengths: {DD: 252.7,
     ZZ: 250.7, KK: 257.9, SSHH: 282.5, DDHH: 288.5, ZZHH: 284.5, KKHH: 291.7}, seal_friction: {UU: 34.3},
     ours: {holes_along: "Our reading of six holes as three on each side, evenly spaced."},
     lengths_with: {lubricator=QZ: {UU: 280.9, SS: 280.9, DD: 293.3, ZZ: 286.1, KK: 298.5, SSHH: 316.5,
     DDHH: 328.9, ZZHH: 319.7, KKHH: 332.1}}}
  - {model: HSR85CA, rail: HSR85, form: flanged, height: 110, width: 215, length: 245.6, body_length: 178.6,
     clearance: 16, side_offset: 65, hole_spacing_across: 185, hole_spacing_along: 140, holes_along: 3,
     thread: M20, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 304000, static_rating: 355000,
     roll_moment: 12800, pitch_moment: 10200, yaw_moment: 10200, pitch_moment_pair: 51200,
     yaw_moment_pair: 51200, mass: 17, code_fields: {block_type: HSR85CA}, seal_lengths: {DD: 252.8,
     ZZ: 252.4, KK: 259.6, SSHH: 278.8, DDHH: 286, ZZHH: 283.4, KKHH: 290.6}, seal_friction: {UU: 34.3},
     ours: {holes_along: "Our reading of six holes as three on each side, evenly spaced."}}
  - {model: HSR85HA, rail: HSR85, form: flanged, height: 110, width: 215, length: 303, body_length: 236,
     clearance: 16, side_offset: 65, hole_spacing_across: 185, hole_spacing_along: 140, holes_along: 3,
     thread: M20, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 367000, static_rating: 464000,
     roll_moment: 16700, pitch_moment: 16900, yaw_moment: 16900, pitch_moment_pair: 81000,
     yaw_moment_pair: 81000, mass: 23, code_fields: {block_type: HSR85HA}, seal_lengths: {DD: 310.2,
     ZZ: 309.8, KK: 317, SSHH: 336.2, DDHH: 343.4, ZZHH: 340.8, KKHH: 348}, seal_friction: {UU: 34.3},
     ours: {holes_along: "Our reading of six holes as three on each side, evenly spaced."}}
  - {model: HSR20CB, rail: HSR20, form: flanged, height: 30, width: 63, length: 74, body_length: 50.8,
     clearance: 4, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, holes_along: 3,
     through_hole: 6, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 19800, static_rating: 27400,
     roll_moment: 235, pitch_moment: 218, yaw_moment: 218, pitch_moment_pair: 1200, yaw_moment_pair: 1200,
     mass: 0.35, code_fields: {block_type: HSR20CB}, seal_lengths: {DD: 80.6, ZZ: 76.6, KK: 83.2, SSHH: 92,
     DDHH: 98.6, ZZHH: 95.2, KKHH: 101.8}, seal_friction: {UU: 2.5}, ours: {holes_along: "Our reading of six
     holes as three on each side, evenly spaced."}, lengths_with: {lubricator=QZ: {UU: 93, SS: 93, DD: 101.2,
     ZZ: 98.8, KK: 107, SSHH: 110.4, DDHH: 118.6, ZZHH: 112.8, KKHH: 121}}}
  - {model: HSR20HB, rail: HSR20, form: flanged, height: 30, width: 63, length: 90, body_length: 66.8,
     clearance: 4, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, holes_along: 3,
     through_hole: 6, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 23900, static_rating: 35800,
     roll_moment: 307, pitch_moment: 363, yaw_moment: 363, pitch_moment_pair: 1870, yaw_moment_pair: 1870,
     mass: 0.47, code_fields: {block_type: HSR20HB}, seal_lengths: {DD: 96.6, ZZ: 92.6, KK: 99.2, SSHH: 108,
     DDHH: 114.6, ZZHH: 111.2, KKHH: 117.8}, seal_friction: {UU: 2.5}, ours: {holes_along: "Our reading of six
     holes as three on each side, evenly spaced."}, lengths_with: {lubricator=QZ: {UU: 109, SS: 109,
     DD: 117.2, ZZ: 114.8, KK: 123, SSHH: 126.4, DDHH: 134.6, ZZHH: 128.8, KKHH: 137}}}
  - {model: HSR25CB, rail: HSR25, form: flanged, height: 36, width: 70, length: 83.1, body_length: 59.5,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, holes_along: 3,
     through_hole: 7, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 27600, static_rating: 36400,
     roll_moment: 366, pitch_moment: 324, yaw_moment: 324, pitch_moment_pair: 1800, yaw_moment_pair: 1800,
     mass: 0.59, code_fields: {block_type: HSR25CB}, seal_lengths: {DD: 90.7, ZZ: 86.7, KK: 94.3, SSHH: 101,
     DDHH: 108.6, ZZHH: 105.3, KKHH: 112.9}, seal_friction: {UU: 3.9}, ours: {holes_along: "Our reading of six
     holes as three on each side, evenly spaced."}, lengths_with: {lubricator=QZ: {UU: 100.9, SS: 100.9,
     DD: 108.9, ZZ: 106.6, KK: 114.6, SSHH: 118.2, DDHH: 126.2, ZZHH: 120.6, KKHH: 128.6}}}
  - {model: HSR25HB, rail: HSR25, form: flanged, height: 36, width: 70, length: 102.2, body_length: 78.6,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, holes_along: 3,
     through_hole: 7, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 35200, static_rating: 51600,
     roll_moment: 518, pitch_moment: 627, yaw_moment: 627, pitch_moment_pair: 3040, yaw_moment_pair: 3040,
     mass: 0.75, code_fields: {block_type: HSR25HB}, seal_lengths: {DD: 109.8, ZZ: 105.8, KK: 113.4,
     SSHH: 120.1, DDHH: 127.7, ZZHH: 124.4, KKHH: 132}, seal_friction: {UU: 3.9}, ours: {holes_along: "Our
     reading of six holes as three on each side, evenly spaced."}, lengths_with: {lubricator=QZ: {UU: 120,
     SS: 120, DD: 128, ZZ: 125.7, KK: 133.7, SSHH: 137.3, DDHH: 145.3, ZZHH: 139.5, KKHH: 147.7}}}
  - {model: HSR30CB, rail: HSR30, form: flanged, height: 42, width: 90, length: 98, body_length: 70.4,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, holes_along: 3,
     through_hole: 9, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 40500, static_rating: 53700,
     roll_moment: 652, pitch_moment: 599, yaw_moment: 599, pitch_moment_pair: 3100, yaw_moment_pair: 3100,
     mass: 1.1, code_fields: {block_type: HSR30CB}, seal_lengths: {DD: 105.6, ZZ: 101.6, KK: 109.2,
     SSHH: 119.9, DDHH: 127.5, ZZHH: 124.2, KKHH: 131.8}, seal_friction: {UU: 7.8}, ours: {holes_along: "Our
     reading of six holes as three on each side, evenly spaced."}, lengths_with: {lubricator=QZ: {UU: 115.8,
     SS: 115.8, DD: 123.8, ZZ: 121.5, KK: 129.5, SSHH: 137.1, DDHH: 145.1, ZZHH: 139.5, KKHH: 147.5}}}
  - {model: HSR30HB, rail: HSR30, form: flanged, height: 42, width: 90, length: 120.6, body_length: 93,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, holes_along: 3,
     through_hole: 9, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 48900, static_rating: 70200,
     roll_moment: 852, pitch_moment: 995, yaw_moment: 995, pitch_moment_pair: 4890, yaw_moment_pair: 4890,
     mass: 1.3, code_fields: {block_type: HSR30HB}, seal_lengths: {DD: 128.2, ZZ: 124.2, KK: 131.8,
     SSHH: 142.5, DDHH: 150.1, ZZHH: 146.8, KKHH: 154.4}, seal_friction: {UU: 7.8}, ours: {holes_along: "Our
     reading of six holes as three on each side, evenly spaced."}, lengths_with: {lubricator=QZ: {UU: 138.4,
     SS: 138.4, DD: 146.4, ZZ: 144.1, KK: 152.1, SSHH: 159.7, DDHH: 167.7, ZZHH: 162.1, KKHH: 170.1}}}
  - {model: HSR35CB, rail: HSR35, form: flanged, height: 48, width: 100, length: 109.4, body_length: 80.4,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, holes_along: 3,
     through_hole: 9, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 53900, static_rating: 70200,
     roll_moment: 1050, pitch_moment: 895, yaw_moment: 895, pitch_moment_pair: 4510, yaw_moment_pair: 4510,
     mass: 1.6, code_fields: {block_type: HSR35CB}, seal_lengths: {DD: 117, ZZ: 113, KK: 120.6, SSHH: 132.4,
     DDHH: 140, ZZHH: 135.6, KKHH: 143.2}, seal_friction: {UU: 11.8}, ours: {holes_along: "Our reading of six
     holes as three on each side, evenly spaced."}, lengths_with: {lubricator=QZ: {UU: 129, SS: 129,
     DD: 138.8, ZZ: 135.8, KK: 145.6, SSHH: 151.4, DDHH: 161.2, ZZHH: 153.8, KKHH: 163.6}}}
  - {model: HSR35HB, rail: HSR35, form: flanged, height: 48, width: 100, length: 134.8, body_length: 105.8,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, holes_along: 3,
     through_hole: 9, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 65000, static_rating: 91700,
     roll_moment: 1370, pitch_moment: 1490, yaw_moment: 1490, pitch_moment_pair: 7130, yaw_moment_pair: 7130,
     mass: 2, code_fields: {block_type: HSR35HB}, seal_lengths: {DD: 142.4, ZZ: 138.4, KK: 146, SSHH: 157.8,
     DDHH: 165.4, ZZHH: 161, KKHH: 168.6}, seal_friction: {UU: 11.8}, ours: {holes_along: "Our reading of six
     holes as three on each side, evenly spaced."}, lengths_with: {lubricator=QZ: {UU: 154.4, SS: 154.4,
     DD: 164.2, ZZ: 161.2, KK: 171, SSHH: 176.8, DDHH: 186.6, ZZHH: 179.2, KKHH: 189}}}
  - {model: HSR45CB, rail: HSR45, form: flanged, height: 60, width: 120, length: 139, body_length: 98,
     clearance: 10, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, holes_along: 3,
     through_hole: 11, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 82200, static_rating: 101000,
     roll_moment: 1940, pitch_moment: 1500, yaw_moment: 1500, pitch_moment_pair: 8370, yaw_moment_pair: 8370,
     mass: 2.8, code_fields: {block_type: HSR45CB}, seal_lengths: {DD: 146.2, ZZ: 144.2, KK: 151.4,
     SSHH: 168.6, DDHH: 175.8, ZZHH: 171.8, KKHH: 178.8}, seal_friction: {UU: 19.6}, ours: {holes_along: "Our
     reading of six holes as three on each side, evenly spaced."}, lengths_with: {lubricator=QZ: {UU: 168.6,
     SS: 168.6, DD: 178.4, ZZ: 173.4, KK: 183.2, SSHH: 198, DDHH: 207.8, ZZHH: 201.2, KKHH: 211}}}
  - {model: HSR45HB, rail: HSR45, form: flanged, height: 60, width: 120, length: 170.8, body_length: 129.8,
     clearance: 10, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, holes_along: 3,
     through_hole: 11, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 100000, static_rating: 135000,
     roll_moment: 2600, pitch_moment: 2590, yaw_moment: 2590, pitch_moment_pair: 13400,
     yaw_moment_pair: 13400, mass: 3.3, code_fields: {block_type: HSR45HB}, seal_lengths: {DD: 178, ZZ: 176,
     KK: 183.2, SSHH: 200.4, DDHH: 207.6, ZZHH: 203.6, KKHH: 210.6}, seal_friction: {UU: 19.6},
     ours: {holes_along: "Our reading of six holes as three on each side, evenly spaced."},
     lengths_with: {lubricator=QZ: {UU: 200.4, SS: 200.4, DD: 210.2, ZZ: 205.2, KK: 215, SSHH: 229.8,
     DDHH: 239.6, ZZHH: 233, KKHH: 242.8}}}
  - {model: HSR55CB, rail: HSR55, form: flanged, height: 70, width: 140, length: 163, body_length: 118,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, holes_along: 3,
     through_hole: 14, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 121000, static_rating: 146000,
     roll_moment: 3430, pitch_moment: 2600, yaw_moment: 2600, pitch_moment_pair: 14100,
     yaw_moment_pair: 14100, mass: 4.5, code_fields: {block_type: HSR55CB}, seal_lengths: {DD: 170.2,
     ZZ: 168.2, KK: 175.4, SSHH: 193.2, DDHH: 200.4, ZZHH: 196.4, KKHH: 203.6}, seal_friction: {UU: 19.6},
     ours: {holes_along: "Our reading of six holes as three on each side, evenly spaced."},
     lengths_with: {lubricator=QZ: {UU: 197.2, SS: 197.2, DD: 208.4, ZZ: 202, KK: 213.2, SSHH: 227.2,
     DDHH: 238.4, ZZHH: 230.4, KKHH: 241.6}}}
  - {model: HSR55HB, rail: HSR55, form: flanged, height: 70, width: 140, length: 201.1, body_length: 156.1,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, holes_along: 3,
     through_hole: 14, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 148000, static_rating: 194000,
     roll_moment: 4560, pitch_moment: 4460, yaw_moment: 4460, pitch_moment_pair: 22700,
     yaw_moment_pair: 22700, mass: 5.7, code_fields: {block_type: HSR55HB}, seal_lengths: {DD: 208.3,
     ZZ: 206.3, KK: 213.5, SSHH: 231.3, DDHH: 238.5, ZZHH: 234.5, KKHH: 241.7}, seal_friction: {UU: 19.6},
     ours: {holes_along: "Our reading of six holes as three on each side, evenly spaced."},
     lengths_with: {lubricator=QZ: {UU: 235.3, SS: 235.3, DD: 246.5, ZZ: 240.1, KK: 251.3, SSHH: 265.3,
     DDHH: 276.5, ZZHH: 268.5, KKHH: 279.7}}}
  - {model: HSR65CB, rail: HSR65, form: flanged, height: 90, width: 170, length: 186, body_length: 147,
     clearance: 14, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, holes_along: 3,
     through_hole: 16, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 195000, static_rating: 228000,
     roll_moment: 6200, pitch_moment: 5080, yaw_moment: 5080, pitch_moment_pair: 25000,
     yaw_moment_pair: 25000, mass: 8.5, code_fields: {block_type: HSR65CB}, seal_lengths: {DD: 193.2,
     ZZ: 191.2, KK: 198.4, SSHH: 223, DDHH: 229, ZZHH: 225, KKHH: 232.2}, seal_friction: {UU: 34.3},
     ours: {holes_along: "Our reading of six holes as three on each side, evenly spaced."},
     lengths_with: {lubricator=QZ: {UU: 221.4, SS: 221.4, DD: 233.8, ZZ: 226.6, KK: 239, SSHH: 257,
     DDHH: 269.4, ZZHH: 260.2, KKHH: 272.6}}}
  - {model: HSR65HB, rail: HSR65, form: flanged, height: 90, width: 170, length: 245.5, body_length: 206.5,
     clearance: 14, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, holes_along: 3,
     through_hole: 16, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 249000, static_rating: 323000,
     roll_moment: 8790, pitch_moment: 9810, yaw_moment: 9810, pitch_moment_pair: 45600,
     yaw_moment_pair: 45600, mass: 10.7, code_fields: {block_type: HSR65HB}, seal_lengths: {DD: 252.7,
     ZZ: 250.7, KK: 257.9, SSHH: 282.5, DDHH: 288.5, ZZHH: 284.5, KKHH: 291.7}, seal_friction: {UU: 34.3},
     ours: {holes_along: "Our reading of six holes as three on each side, evenly spaced."},
     lengths_with: {lubricator=QZ: {UU: 280.9, SS: 280.9, DD: 293.3, ZZ: 286.1, KK: 298.5, SSHH: 316.5,
     DDHH: 328.9, ZZHH: 319.7, KKHH: 332.1}}}
  - {model: HSR85CB, rail: HSR85, form: flanged, height: 110, width: 215, length: 245.6, body_length: 178.6,
     clearance: 16, side_offset: 65, hole_spacing_across: 185, hole_spacing_along: 140, holes_along: 3,
     through_hole: 18, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 304000, static_rating: 355000,
     roll_moment: 12800, pitch_moment: 10200, yaw_moment: 10200, pitch_moment_pair: 51200,
     yaw_moment_pair: 51200, mass: 17, code_fields: {block_type: HSR85CB}, seal_lengths: {DD: 252.8,
     ZZ: 252.4, KK: 259.6, SSHH: 278.8, DDHH: 286, ZZHH: 283.4, KKHH: 290.6}, seal_friction: {UU: 34.3},
     ours: {holes_along: "Our reading of six holes as three on each side, evenly spaced."}}
  - {model: HSR85HB, rail: HSR85, form: flanged, height: 110, width: 215, length: 303, body_length: 236,
     clearance: 16, side_offset: 65, hole_spacing_across: 185, hole_spacing_along: 140, holes_along: 3,
     through_hole: 18, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 367000, static_rating: 464000,
     roll_moment: 16700, pitch_moment: 16900, yaw_moment: 16900, pitch_moment_pair: 81000,
     yaw_moment_pair: 81000, mass: 23, code_fields: {block_type: HSR85HB}, seal_lengths: {DD: 310.2,
     ZZ: 309.8, KK: 317, SSHH: 336.2, DDHH: 343.4, ZZHH: 340.8, KKHH: 348}, seal_friction: {UU: 34.3},
     ours: {holes_along: "Our reading of six holes as three on each side, evenly spaced."}}
  - {model: HSR100HA, rail: HSR100, form: flanged, height: 120, width: 250, length: 334, body_length: 261,
     clearance: 20, side_offset: 75, hole_spacing_across: 220, hole_spacing_along: 200, holes_along: 3,
     middle_hole_spacing: 200, middle_holes: 3, thread: M18, nipple_part: B-PT1/4, nipple_length: 16,
     dynamic_rating: 441000, static_rating: 540000, roll_moment: 24100, pitch_moment: 20700,
     yaw_moment: 20700, pitch_moment_pair: 105000, yaw_moment_pair: 105000, mass: 32,
     code_fields: {block_type: HSR100HA}, ours: {holes_along: "Our reading of nine holes as three even rows of
     three."}}
  - {model: HSR100HB, rail: HSR100, form: flanged, height: 120, width: 250, length: 334, body_length: 261,
     clearance: 20, side_offset: 75, hole_spacing_across: 220, hole_spacing_along: 200, holes_along: 3,
     middle_hole_spacing: 200, middle_holes: 3, through_hole: 20, nipple_part: B-PT1/4, nipple_length: 16,
     dynamic_rating: 441000, static_rating: 540000, roll_moment: 24100, pitch_moment: 20700,
     yaw_moment: 20700, pitch_moment_pair: 105000, yaw_moment_pair: 105000, mass: 32,
     code_fields: {block_type: HSR100HB}, ours: {holes_along: "Our reading of nine holes as three even rows of
     three."}}
  - {model: HSR100HR, rail: HSR100, form: square, height: 120, width: 200, length: 334, body_length: 261,
     clearance: 20, side_offset: 50, hole_spacing_across: 130, hole_spacing_along: 200, holes_along: 3,
     thread: M18, thread_depth: 27, nipple_part: B-PT1/4, nipple_length: 16, dynamic_rating: 441000,
     static_rating: 540000, roll_moment: 24100, pitch_moment: 20700, yaw_moment: 20700,
     pitch_moment_pair: 105000, yaw_moment_pair: 105000, mass: 32, code_fields: {block_type: HSR100HR},
     ours: {holes_along: "Our reading of six holes as three on each side, evenly spaced."}}
  - {model: HSR120HA, rail: HSR120, form: flanged, height: 130, width: 290, length: 365, body_length: 287,
     clearance: 20, side_offset: 88, hole_spacing_across: 250, hole_spacing_along: 210, holes_along: 3,
     middle_hole_spacing: 210, middle_holes: 3, thread: M20, nipple_part: B-PT1/4, nipple_length: 16,
     dynamic_rating: 540000, static_rating: 653000, roll_moment: 33300, pitch_moment: 27500,
     yaw_moment: 27500, pitch_moment_pair: 138000, yaw_moment_pair: 138000, mass: 43,
     code_fields: {block_type: HSR120HA}, ours: {holes_along: "Our reading of nine holes as three even rows of
     three."}}
  - {model: HSR120HB, rail: HSR120, form: flanged, height: 130, width: 290, length: 365, body_length: 287,
     clearance: 20, side_offset: 88, hole_spacing_across: 250, hole_spacing_along: 210, holes_along: 3,
     middle_hole_spacing: 210, middle_holes: 3, through_hole: 22, nipple_part: B-PT1/4, nipple_length: 16,
     dynamic_rating: 540000, static_rating: 653000, roll_moment: 33300, pitch_moment: 27500,
     yaw_moment: 27500, pitch_moment_pair: 138000, yaw_moment_pair: 138000, mass: 43,
     code_fields: {block_type: HSR120HB}, ours: {holes_along: "Our reading of nine holes as three even rows of
     three."}}
  - {model: HSR120HR, rail: HSR120, form: square, height: 130, width: 220, length: 365, body_length: 287,
     clearance: 20, side_offset: 53, hole_spacing_across: 146, hole_spacing_along: 210, holes_along: 3,
     thread: M20, thread_depth: 30, nipple_part: B-PT1/4, nipple_length: 16, dynamic_rating: 540000,
     static_rating: 653000, roll_moment: 33300, pitch_moment: 27500, yaw_moment: 27500,
     pitch_moment_pair: 138000, yaw_moment_pair: 138000, mass: 43, code_fields: {block_type: HSR120HR},
     ours: {holes_along: "Our reading of six holes as three on each side, evenly spaced."}}
  - {model: HSR150HA, rail: HSR150, form: flanged, height: 145, width: 350, length: 396, body_length: 314,
     clearance: 22, side_offset: 103, hole_spacing_across: 300, hole_spacing_along: 230, holes_along: 3,
     middle_hole_spacing: 230, middle_holes: 3, thread: M24, nipple_part: B-PT1/4, nipple_length: 16,
     dynamic_rating: 518000, static_rating: 728000, roll_moment: 45200, pitch_moment: 33600,
     yaw_moment: 33600, pitch_moment_pair: 167000, yaw_moment_pair: 167000, mass: 62,
     code_fields: {block_type: HSR150HA}, note: "C is as printed, though it is below that of HSR120. It
     repeats the figure of an older edition.", ours: {holes_along: "Our reading of nine holes as three even
     rows of three."}}
  - {model: HSR150HB, rail: HSR150, form: flanged, height: 145, width: 350, length: 396, body_length: 314,
     clearance: 22, side_offset: 103, hole_spacing_across: 300, hole_spacing_along: 230, holes_along: 3,
     middle_hole_spacing: 230, middle_holes: 3, through_hole: 26, nipple_part: B-PT1/4, nipple_length: 16,
     dynamic_rating: 518000, static_rating: 728000, roll_moment: 45200, pitch_moment: 33600,
     yaw_moment: 33600, pitch_moment_pair: 167000, yaw_moment_pair: 167000, mass: 62,
     code_fields: {block_type: HSR150HB}, note: "C is as printed, though it is below that of HSR120. It
     repeats the figure of an older edition.", ours: {holes_along: "Our reading of nine holes as three even
     rows of three."}}
  - {model: HSR150HR, rail: HSR150, form: square, height: 145, width: 266, length: 396, body_length: 314,
     clearance: 22, side_offset: 61, hole_spacing_across: 180, hole_spacing_along: 230, holes_along: 3,
     thread: M24, thread_depth: 35, nipple_part: B-PT1/4, nipple_length: 16, dynamic_rating: 518000,
     static_rating: 728000, roll_moment: 45200, pitch_moment: 33600, yaw_moment: 33600,
     pitch_moment_pair: 167000, yaw_moment_pair: 167000, mass: 62, code_fields: {block_type: HSR150HR},
     note: "C is as printed, though it is below that of HSR120. It repeats the figure of an older edition.",
     ours: {holes_along: "Our reading of six holes as three on each side, evenly spaced."}}
