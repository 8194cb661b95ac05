# THK HSR-YR series. Figures from THK's catalog 511RU, pages A1-192 and A1-193; classes, seals and rails as in
# hsr.yaml. Model-transcribed.
format: 1
vendor: THK
series: HSR-YR
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
special_form: side-mounted
units: {force: kN, moment: kN*m, tolerance: um, torque: N*cm}
load_rule: {smaller_share: 1}
friction_coefficient: 0.003
relubrication_km: 100
relubrication_months: 3
order_advice: {orientations: {horizontal: H, inverted: R, wall: K, vertical: V, tilted: T},
  lubricants: {clean room: AFE-CA or AFF grease, vacuum: a fluorinated vacuum grease, high temperature: a
  high-temperature grease, low temperature: AFC grease, high speed: AFA or AFJ grease, very short strokes: AFC
  grease}, master_rail_mark: KB, unmarked_accuracy: [normal]}
note: >-
  THK publishes no preload forces. The rails' names are ours.
ours:
  side_offset: "W2 less the rail's width, since W2 reaches the rail's far side."
  hole_edge_distance: "Our reading of column B1, from the top, made without the drawing."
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
      KK: {text: SS with double end seals and metal scrapers, lengthens_block: true}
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
restrictions:
  - {when: {size: [15]}, allow: {preload: [normal, C1]}, source: p. A1-71}
  - {when: {size: [45, 55, 65]}, allow: {block_material: [steel], rail_material: [steel]}, source: p. A1-459}
  - {when: {lubricator: [QZ]}, allow: {seal: [UU, SS, DD, ZZ, KK, SSHH, DDHH, ZZHH, KKHH]}, source: p. A1-487}
  - {when: {size: [15], seal: [ZZ, KK]}, note: THK cannot fit a grease nipple to this block with these seals.,
     source: "p. A1-458, note 6"}
  - {when: {mounting: [bottom]}, allow: {rail_cover: [none]}, note: "A rail bolted from below has no holes on
     top to cover.", source: "our own rule"}
order_codes:
  set: "{model}{blocks}{lubricator}{seal}{preload}{block_material}{block_finish}+{length}L{accuracy}{rail_cover}{jointed}{mounting}{rail_material}{rail_finish}[-{rails}]"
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
rails:
  - {model: HSR15, size: 15, width: 15, height: 15, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.5, max_length: 3000,
     max_length_with: {rail_material=stainless: 1240}, bottom_thread: M5, bottom_thread_depth: 8,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 3, block_shoulder_height: 4,
     parallelism_tolerance: {normal: 25, C1: 18}, level_tolerance: {normal: 130, C1: 85},
     level_tolerance_span: 500, radial_clearance: {normal: [-4, 2], C1: [-12, -4]}}
  - {model: HSR20, size: 20, width: 20, height: 18, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.3, max_length: 3000,
     max_length_with: {rail_material=stainless: 1480}, bottom_thread: M6, bottom_thread_depth: 10,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 3.5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 25, C1: 20, C0: 18}, level_tolerance: {normal: 130, C1: 85, C0: 50},
     level_tolerance_span: 500, radial_clearance: {normal: [-5, 2], C1: [-14, -5], C0: [-23, -14]}}
  - {model: HSR25, size: 25, width: 23, height: 22, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3.3, max_length: 3000,
     max_length_with: {rail_material=stainless: 2020}, bottom_thread: M6, bottom_thread_depth: 12,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 30, C1: 22, C0: 20}, level_tolerance: {normal: 130, C1: 85, C0: 70},
     level_tolerance_span: 500, radial_clearance: {normal: [-6, 3], C1: [-16, -6], C0: [-26, -16]}}
  - {model: HSR30, size: 30, width: 28, height: 26, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 4.8, max_length: 3000,
     max_length_with: {rail_material=stainless: 2520}, bottom_thread: M8, bottom_thread_depth: 15,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 40, C1: 30, C0: 27}, level_tolerance: {normal: 170, C1: 110, C0: 90},
     level_tolerance_span: 500, radial_clearance: {normal: [-7, 4], C1: [-19, -7], C0: [-31, -19]}}
  - {model: HSR35, size: 35, width: 34, height: 29, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.6, max_length: 3000,
     max_length_with: {rail_material=stainless: 2520}, bottom_thread: M8, bottom_thread_depth: 17,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 6, block_shoulder_height: 6,
     parallelism_tolerance: {normal: 50, C1: 35, C0: 30}, level_tolerance: {normal: 210, C1: 150, C0: 120},
     level_tolerance_span: 500, radial_clearance: {normal: [-8, 4], C1: [-22, -8], C0: [-35, -22]}}
  - {model: HSR45, size: 45, width: 45, height: 38, pitch: 105, end_distance: 22.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 11, max_length: 3090,
     bottom_thread: M12, bottom_thread_depth: 24, rail_corner_radius: 1, block_corner_radius: 1,
     rail_shoulder_height: 8, block_shoulder_height: 8, parallelism_tolerance: {normal: 60, C1: 40, C0: 35},
     level_tolerance: {normal: 250, C1: 170, C0: 140}, level_tolerance_span: 500,
     radial_clearance: {normal: [-10, 5], C1: [-25, -10], C0: [-40, -25]}}
  - {model: HSR55, size: 55, width: 53, height: 44, pitch: 120, end_distance: 30, hole_diameter: 16,
     counterbore_diameter: 23, counterbore_depth: 20, mass_per_metre: 15.1, max_length: 3060,
     bottom_thread: M14, bottom_thread_depth: 24, rail_corner_radius: 1.5, block_corner_radius: 1.5,
     rail_shoulder_height: 10, block_shoulder_height: 10, parallelism_tolerance: {normal: 70, C1: 50, C0: 45},
     level_tolerance: {normal: 300, C1: 210, C0: 170}, level_tolerance_span: 500,
     radial_clearance: {normal: [-12, 5], C1: [-29, -12], C0: [-46, -29]}}
  - {model: HSR65, size: 65, width: 63, height: 53, pitch: 150, end_distance: 35, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 22.5, max_length: 3000,
     bottom_thread: M20, bottom_thread_depth: 30, rail_corner_radius: 1.5, block_corner_radius: 1.5,
     rail_shoulder_height: 10, block_shoulder_height: 10, parallelism_tolerance: {normal: 80, C1: 60, C0: 55},
     level_tolerance: {normal: 350, C1: 250, C0: 200}, level_tolerance_span: 500,
     radial_clearance: {normal: [-14, 7], C1: [-32, -14], C0: [-50, -32]}}
blocks:
  - {model: HSR15YR, rail: HSR15, form: square, height: 28, width: 33.5, length: 56.6, body_length: 38.8,
     clearance: 4.7, side_offset: 9, hole_spacing_across: 11.5, hole_spacing_along: 18, thread: M4,
     thread_depth: 5, nipple_part: PB1021B, nipple_length: 5.5, hole_edge_distance: 4.3, dynamic_rating: 10.9,
     static_rating: 15.7, roll_moment: 0.0998, pitch_moment: 0.0945, yaw_moment: 0.0945,
     pitch_moment_pair: 0.527, yaw_moment_pair: 0.527, mass: 0.18, seal_lengths: {DD: 61.8, ZZ: 58.2,
     KK: 63.4, SSHH: 76, DDHH: 81.2, ZZHH: 77.2, KKHH: 82.4}, seal_friction: {UU: 2},
     lengths_with: {lubricator=QZ: {UU: 76.6, SS: 76.6, DD: 84.6, ZZ: 81.2, KK: 89.2, SSHH: 95.8, DDHH: 103.8,
     ZZHH: 97, KKHH: 105}}}
  - {model: HSR20YR, rail: HSR20, form: square, height: 30, width: 43.5, length: 74, body_length: 50.8,
     clearance: 4, side_offset: 11.5, hole_spacing_across: 11.5, hole_spacing_along: 25, thread: M5,
     thread_depth: 6, nipple_part: B-M6F, nipple_length: 12, hole_edge_distance: 4, dynamic_rating: 19.8,
     static_rating: 27.4, roll_moment: 0.235, pitch_moment: 0.218, yaw_moment: 0.218, pitch_moment_pair: 1.2,
     yaw_moment_pair: 1.2, mass: 0.25, seal_lengths: {DD: 80.6, ZZ: 76.6, KK: 83.2, SSHH: 92, DDHH: 98.6,
     ZZHH: 95.2, KKHH: 101.8}, seal_friction: {UU: 2.5}, lengths_with: {lubricator=QZ: {UU: 93, SS: 93,
     DD: 101.2, ZZ: 98.8, KK: 107, SSHH: 110.4, DDHH: 118.6, ZZHH: 112.8, KKHH: 121}}}
  - {model: HSR25YR, rail: HSR25, form: square, height: 40, width: 47.5, length: 83.1, body_length: 59.5,
     clearance: 5.5, side_offset: 12, hole_spacing_across: 16, hole_spacing_along: 30, thread: M6,
     thread_depth: 6, nipple_part: B-M6F, nipple_length: 12, hole_edge_distance: 6, dynamic_rating: 27.6,
     static_rating: 36.4, roll_moment: 0.366, pitch_moment: 0.324, yaw_moment: 0.324, pitch_moment_pair: 1.8,
     yaw_moment_pair: 1.8, mass: 0.54, seal_lengths: {DD: 90.7, ZZ: 86.7, KK: 94.3, SSHH: 101, DDHH: 108.6,
     ZZHH: 105.3, KKHH: 112.9}, seal_friction: {UU: 3.9}, lengths_with: {lubricator=QZ: {UU: 100.9, SS: 100.9,
     DD: 108.9, ZZ: 106.6, KK: 114.6, SSHH: 118.2, DDHH: 126.2, ZZHH: 120.6, KKHH: 128.6}}}
  - {model: HSR30YR, rail: HSR30, form: square, height: 45, width: 59.5, length: 98, body_length: 70.4,
     clearance: 7, side_offset: 15.5, hole_spacing_across: 16, hole_spacing_along: 40, thread: M6,
     thread_depth: 9, nipple_part: B-M6F, nipple_length: 12, hole_edge_distance: 8, dynamic_rating: 40.5,
     static_rating: 53.7, roll_moment: 0.652, pitch_moment: 0.599, yaw_moment: 0.599, pitch_moment_pair: 3.1,
     yaw_moment_pair: 3.1, mass: 0.9, seal_lengths: {DD: 105.6, ZZ: 101.6, KK: 109.2, SSHH: 119.9,
     DDHH: 127.5, ZZHH: 124.2, KKHH: 131.8}, seal_friction: {UU: 7.8},
     lengths_with: {lubricator=QZ: {UU: 115.8, SS: 115.8, DD: 123.8, ZZ: 121.5, KK: 129.5, SSHH: 137.1,
     DDHH: 145.1, ZZHH: 139.5, KKHH: 147.5}}}
  - {model: HSR35YR, rail: HSR35, form: square, height: 55, width: 69.5, length: 109.4, body_length: 80.4,
     clearance: 7.5, side_offset: 17.5, hole_spacing_across: 23, hole_spacing_along: 43, thread: M8,
     thread_depth: 10, nipple_part: B-M6F, nipple_length: 12, hole_edge_distance: 8, dynamic_rating: 53.9,
     static_rating: 70.2, roll_moment: 1.05, pitch_moment: 0.895, yaw_moment: 0.895, pitch_moment_pair: 4.51,
     yaw_moment_pair: 4.51, mass: 1.5, seal_lengths: {DD: 117, ZZ: 113, KK: 120.6, SSHH: 132.4, DDHH: 140,
     ZZHH: 135.6, KKHH: 143.2}, seal_friction: {UU: 11.8}, lengths_with: {lubricator=QZ: {UU: 129, SS: 129,
     DD: 138.8, ZZ: 135.8, KK: 145.6, SSHH: 151.4, DDHH: 161.2, ZZHH: 153.8, KKHH: 163.6}}}
  - {model: HSR45YR, rail: HSR45, form: square, height: 70, width: 85.5, length: 139, body_length: 98,
     clearance: 10, side_offset: 20, hole_spacing_across: 30, hole_spacing_along: 55, thread: M10,
     thread_depth: 14, nipple_part: B-PT1/8, nipple_length: 16, hole_edge_distance: 10, dynamic_rating: 82.2,
     static_rating: 101, roll_moment: 1.94, pitch_moment: 1.5, yaw_moment: 1.5, pitch_moment_pair: 8.37,
     yaw_moment_pair: 8.37, mass: 2.6, seal_lengths: {DD: 146.2, ZZ: 144.2, KK: 151.4, SSHH: 168.6,
     DDHH: 175.8, ZZHH: 171.8, KKHH: 178.8}, seal_friction: {UU: 19.6},
     lengths_with: {lubricator=QZ: {UU: 168.6, SS: 168.6, DD: 178.4, ZZ: 173.4, KK: 183.2, SSHH: 198,
     DDHH: 207.8, ZZHH: 201.2, KKHH: 211}}}
  - {model: HSR55YR, rail: HSR55, form: square, height: 80, width: 99.5, length: 163, body_length: 118,
     clearance: 13, side_offset: 23, hole_spacing_across: 32, hole_spacing_along: 70, thread: M12,
     thread_depth: 15, nipple_part: B-PT1/8, nipple_length: 16, hole_edge_distance: 12, dynamic_rating: 121,
     static_rating: 146, roll_moment: 3.43, pitch_moment: 2.6, yaw_moment: 2.6, pitch_moment_pair: 14.1,
     yaw_moment_pair: 14.1, mass: 4.3, seal_lengths: {DD: 170.2, ZZ: 168.2, KK: 175.4, SSHH: 193.2,
     DDHH: 200.4, ZZHH: 196.4, KKHH: 203.6}, seal_friction: {UU: 19.6},
     lengths_with: {lubricator=QZ: {UU: 197.2, SS: 197.2, DD: 208.4, ZZ: 202, KK: 213.2, SSHH: 227.2,
     DDHH: 238.4, ZZHH: 230.4, KKHH: 241.6}}}
  - {model: HSR65YR, rail: HSR65, form: square, height: 90, width: 124.5, length: 186, body_length: 147,
     clearance: 14, side_offset: 30, hole_spacing_across: 35, hole_spacing_along: 85, thread: M16,
     thread_depth: 22, nipple_part: B-PT1/8, nipple_length: 16, hole_edge_distance: 12, dynamic_rating: 195,
     static_rating: 228, roll_moment: 6.2, pitch_moment: 5.08, yaw_moment: 5.08, pitch_moment_pair: 25,
     yaw_moment_pair: 25, mass: 7.3, seal_lengths: {DD: 193.2, ZZ: 191.2, KK: 198.4, SSHH: 223, DDHH: 229,
     ZZHH: 225, KKHH: 232.2}, seal_friction: {UU: 34.3}, lengths_with: {lubricator=QZ: {UU: 221.4, SS: 221.4,
     DD: 233.8, ZZ: 226.6, KK: 239, SSHH: 257, DDHH: 269.4, ZZHH: 260.2, KKHH: 272.6}}}
