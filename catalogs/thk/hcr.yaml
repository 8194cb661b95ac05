# THK HCR series. Figures from THK's catalog 511RU, pages A1-313 to A1-317, A1-58, A1-60, A1-72 and A1-524;
# seals and their lengths from A1-458, A1-460 and A1-471 to A1-475. Model-transcribed.
format: 1
vendor: THK
series: HCR
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
special_form: curved
units: {force: kN, moment: kN*m, tolerance: um, torque: N*cm}
load_rule: {smaller_share: 1}
note: >-
  Other radii and shorter arcs are made on request, and the tables give no holes for them. The ratings repeat
  those of an older edition. THK publishes no preload forces. The rails' names are ours.
ours:
  nipple_length: "Our reading of column E, made without the drawing."
options:
  preload:
    label: Radial clearance
    default: normal
    choices:
      normal: {code: "", text: normal clearance, preload: 0}
      C1: {text: light preload}
  accuracy:
    label: Accuracy
    default: normal
    choices:
      normal: {code: "", text: normal}
      H: {text: high}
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
restrictions:
  - {when: {model: [HCR12A+60/100R]}, allow: {seal: [none, UU]}, source: p. A1-473 to A1-475}
  - {when: {model: [HCR15A+60/150R]}, allow: {seal: [none, UU, SS, DD]}, source: p. A1-473 to A1-475}
  - {when: {size: [15], seal: [ZZ, KK]}, note: "THK cannot fit a grease nipple to this block with these
     seals.", source: "p. A1-461, note 15"}
order_codes:
  set: "{stem}{blocks}{seal}{preload}+{arc}{accuracy}[{pieces_over_one}T]"
unmarked_ends: standard
bolt_torques:  # p. B1-101, for hexagon socket bolts
  M3: {steel: 196, cast iron: 127, aluminium: 98}
  M4: {steel: 412, cast iron: 274, aluminium: 206}
  M6: {steel: 1370, cast iron: 921, aluminium: 686}
  M8: {steel: 3040, cast iron: 2010, aluminium: 1470}
  M12: {steel: 11800, cast iron: 7840, aluminium: 5880}
  M16: {steel: 19600, cast iron: 13100, aluminium: 9800}
relubrication_km: 100  # p. A1-529
relubrication_months: 3
order_advice:  # p. A1-12, A1-16 to A1-24 and A1-455
  orientations: {horizontal: H, inverted: R, wall: K, vertical: V, tilted: T}
  lubricants: {clean room: AFE-CA or AFF grease, vacuum: a fluorinated vacuum grease,
    high temperature: a high-temperature grease, low temperature: AFC grease, high speed: AFA or AFJ grease,
    very short strokes: AFC grease}
rails:
  - {model: HCR12+60/100R, size: 12, width: 12, height: 11, pitch: 0, end_distance: 0, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 5, mass_per_metre: 0.83, radius: 100, arc_angle: 60,
     hole_angle: 23, end_angle: 7}
  - {model: HCR15+60/150R, size: 15, width: 15, height: 15, pitch: 0, end_distance: 0, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.5, radius: 150, arc_angle: 60,
     hole_angle: 23, end_angle: 7}
  - {model: HCR15+60/300R, size: 15, width: 15, height: 15, pitch: 0, end_distance: 0, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.5, radius: 300, arc_angle: 60,
     hole_angle: 12, end_angle: 6}
  - {model: HCR15+60/400R, size: 15, width: 15, height: 15, pitch: 0, end_distance: 0, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.5, radius: 400, arc_angle: 60,
     hole_angle: 9, end_angle: 3}
  - {model: HCR25+60/500R, size: 25, width: 23, height: 22, pitch: 0, end_distance: 0, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3.3, radius: 500, arc_angle: 60,
     hole_angle: 7, end_angle: 2}
  - {model: HCR25+60/750R, size: 25, width: 23, height: 22, pitch: 0, end_distance: 0, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3.3, radius: 750, arc_angle: 60,
     hole_angle: 5, end_angle: 2.5}
  - {model: HCR25+60/1000R, size: 25, width: 23, height: 22, pitch: 0, end_distance: 0, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3.3, radius: 1000, arc_angle: 60,
     hole_angle: 4, end_angle: 2}
  - {model: HCR35+60/600R, size: 35, width: 34, height: 29, pitch: 0, end_distance: 0, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.6, radius: 600, arc_angle: 60,
     hole_angle: 9, end_angle: 3}
  - {model: HCR35+60/800R, size: 35, width: 34, height: 29, pitch: 0, end_distance: 0, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.6, radius: 800, arc_angle: 60,
     hole_angle: 5.5, end_angle: 2.5}
  - {model: HCR35+60/1000R, size: 35, width: 34, height: 29, pitch: 0, end_distance: 0, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.6, radius: 1000, arc_angle: 60,
     hole_angle: 5, end_angle: 2.5}
  - {model: HCR35+60/1300R, size: 35, width: 34, height: 29, pitch: 0, end_distance: 0, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.6, radius: 1300, arc_angle: 60,
     hole_angle: 3.5, end_angle: 2}
  - {model: HCR45+60/800R, size: 45, width: 45, height: 38, pitch: 0, end_distance: 0, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 11, radius: 800, arc_angle: 60,
     hole_angle: 8, end_angle: 2}
  - {model: HCR45+60/1000R, size: 45, width: 45, height: 38, pitch: 0, end_distance: 0, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 11, radius: 1000, arc_angle: 60,
     hole_angle: 6, end_angle: 3}
  - {model: HCR45+60/1200R, size: 45, width: 45, height: 38, pitch: 0, end_distance: 0, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 11, radius: 1200, arc_angle: 60,
     hole_angle: 5, end_angle: 2.5}
  - {model: HCR45+60/1600R, size: 45, width: 45, height: 38, pitch: 0, end_distance: 0, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 11, radius: 1600, arc_angle: 60,
     hole_angle: 4, end_angle: 2}
  - {model: HCR65+60/1000R, size: 65, width: 63, height: 53, pitch: 0, end_distance: 0, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 22.5, radius: 1000, arc_angle: 60,
     hole_angle: 8, end_angle: 2}
  - {model: HCR65+60/1500R, size: 65, width: 63, height: 53, pitch: 0, end_distance: 0, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 22.5, radius: 1500, arc_angle: 60,
     hole_angle: 6, end_angle: 3}
  - {model: HCR65+45/2000R, size: 65, width: 63, height: 53, pitch: 0, end_distance: 0, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 22.5, radius: 2000, arc_angle: 45,
     hole_angle: 4, end_angle: 0.5}
  - {model: HCR65+45/2500R, size: 65, width: 63, height: 53, pitch: 0, end_distance: 0, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 22.5, radius: 2500, arc_angle: 45,
     hole_angle: 3.5, end_angle: 1.5}
  - {model: HCR65+30/3000R, size: 65, width: 63, height: 53, pitch: 0, end_distance: 0, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 22.5, radius: 3000, arc_angle: 30,
     hole_angle: 3, end_angle: 1.5}
blocks:
  - {model: HCR12A+60/100R, rail: HCR12+60/100R, form: flanged, height: 18, width: 39, length: 44.6,
     body_length: 30.5, clearance: 3.1, side_offset: 13.5, hole_spacing_across: 32, hole_spacing_along: 18,
     thread: M4, nipple_part: PB107, nipple_length: 3.5, code_fields: {stem: HCR12A, arc: "60/100R"},
     dynamic_rating: 4.7, static_rating: 8.53, roll_moment: 0.0445, pitch_moment: 0.0409, yaw_moment: 0.0409,
     pitch_moment_pair: 0.228, yaw_moment_pair: 0.228, mass: 0.08}
  - {model: HCR15A+60/150R, rail: HCR15+60/150R, form: flanged, height: 24, width: 47, length: 54.5,
     body_length: 38.8, clearance: 4.8, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 24,
     thread: M5, nipple_part: PB1021B, nipple_length: 5.5, code_fields: {stem: HCR15A, arc: "60/150R"},
     dynamic_rating: 6.66, static_rating: 10.8, roll_moment: 0.0844, pitch_moment: 0.0805, yaw_moment: 0.0805,
     pitch_moment_pair: 0.457, yaw_moment_pair: 0.457, mass: 0.2, seal_lengths: {UU: 54.5, SS: 54.5,
     DD: 59.7}}
  - {model: HCR15A+60/300R, rail: HCR15+60/300R, form: flanged, height: 24, width: 47, length: 55.5,
     body_length: 38.8, clearance: 4.8, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 28,
     thread: M5, nipple_part: PB1021B, nipple_length: 5.5, code_fields: {stem: HCR15A, arc: "60/300R"},
     dynamic_rating: 8.33, static_rating: 13.5, roll_moment: 0.0844, pitch_moment: 0.0805, yaw_moment: 0.0805,
     pitch_moment_pair: 0.457, yaw_moment_pair: 0.457, mass: 0.2, seal_lengths: {UU: 55.5, SS: 55.5, DD: 60.7,
     ZZ: 57.1, KK: 62.3}}
  - {model: HCR15A+60/400R, rail: HCR15+60/400R, form: flanged, height: 24, width: 47, length: 55.8,
     body_length: 38.8, clearance: 4.8, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 28,
     thread: M5, nipple_part: PB1021B, nipple_length: 5.5, code_fields: {stem: HCR15A, arc: "60/400R"},
     dynamic_rating: 8.33, static_rating: 13.5, roll_moment: 0.0844, pitch_moment: 0.0805, yaw_moment: 0.0805,
     pitch_moment_pair: 0.457, yaw_moment_pair: 0.457, mass: 0.2, seal_lengths: {UU: 55.8, SS: 55.8, DD: 61,
     ZZ: 57.3, KK: 62.5}}
  - {model: HCR25A+60/500R, rail: HCR25+60/500R, form: flanged, height: 36, width: 70, length: 81.6,
     body_length: 59.5, clearance: 7, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45,
     thread: M8, nipple_part: B-M6F, nipple_length: 12, code_fields: {stem: HCR25A, arc: "60/500R"},
     dynamic_rating: 19.9, static_rating: 34.4, roll_moment: 0.344, pitch_moment: 0.307, yaw_moment: 0.307,
     pitch_moment_pair: 1.71, yaw_moment_pair: 1.71, mass: 0.59, seal_lengths: {UU: 81.6, SS: 81.6, DD: 89.2,
     ZZ: 85.5, KK: 93.1}}
  - {model: HCR25A+60/750R, rail: HCR25+60/750R, form: flanged, height: 36, width: 70, length: 82.3,
     body_length: 59.5, clearance: 7, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45,
     thread: M8, nipple_part: B-M6F, nipple_length: 12, code_fields: {stem: HCR25A, arc: "60/750R"},
     dynamic_rating: 19.9, static_rating: 34.4, roll_moment: 0.344, pitch_moment: 0.307, yaw_moment: 0.307,
     pitch_moment_pair: 1.71, yaw_moment_pair: 1.71, mass: 0.59, seal_lengths: {UU: 82.3, SS: 82.3, DD: 89.9,
     ZZ: 86, KK: 93.6}}
  - {model: HCR25A+60/1000R, rail: HCR25+60/1000R, form: flanged, height: 36, width: 70, length: 82.5,
     body_length: 59.5, clearance: 7, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45,
     thread: M8, nipple_part: B-M6F, nipple_length: 12, code_fields: {stem: HCR25A, arc: "60/1000R"},
     dynamic_rating: 19.9, static_rating: 34.4, roll_moment: 0.344, pitch_moment: 0.307, yaw_moment: 0.307,
     pitch_moment_pair: 1.71, yaw_moment_pair: 1.71, mass: 0.59, seal_lengths: {UU: 82.5, SS: 82.5, DD: 90.1,
     ZZ: 86.2, KK: 93.8}}
  - {model: HCR35A+60/600R, rail: HCR35+60/600R, form: flanged, height: 48, width: 100, length: 107.2,
     body_length: 80.4, clearance: 8.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 58,
     thread: M10, nipple_part: B-M6F, nipple_length: 12, code_fields: {stem: HCR35A, arc: "60/600R"},
     dynamic_rating: 37.3, static_rating: 61.1, roll_moment: 0.905, pitch_moment: 0.782, yaw_moment: 0.782,
     pitch_moment_pair: 3.93, yaw_moment_pair: 3.93, mass: 1.6, seal_lengths: {UU: 107.2, SS: 107.2,
     DD: 114.8, ZZ: 111.2, KK: 118.8}}
  - {model: HCR35A+60/800R, rail: HCR35+60/800R, form: flanged, height: 48, width: 100, length: 107.5,
     body_length: 80.4, clearance: 8.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 58,
     thread: M10, nipple_part: B-M6F, nipple_length: 12, code_fields: {stem: HCR35A, arc: "60/800R"},
     dynamic_rating: 37.3, static_rating: 61.1, roll_moment: 0.905, pitch_moment: 0.782, yaw_moment: 0.782,
     pitch_moment_pair: 3.93, yaw_moment_pair: 3.93, mass: 1.6, seal_lengths: {UU: 107.5, SS: 107.5,
     DD: 115.1, ZZ: 111.5, KK: 119.1}}
  - {model: HCR35A+60/1000R, rail: HCR35+60/1000R, form: flanged, height: 48, width: 100, length: 108.2,
     body_length: 80.4, clearance: 8.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 58,
     thread: M10, nipple_part: B-M6F, nipple_length: 12, code_fields: {stem: HCR35A, arc: "60/1000R"},
     dynamic_rating: 37.3, static_rating: 61.1, roll_moment: 0.905, pitch_moment: 0.782, yaw_moment: 0.782,
     pitch_moment_pair: 3.93, yaw_moment_pair: 3.93, mass: 1.6, seal_lengths: {UU: 108.2, SS: 108.2,
     DD: 115.8, ZZ: 112, KK: 119.6}}
  - {model: HCR35A+60/1300R, rail: HCR35+60/1300R, form: flanged, height: 48, width: 100, length: 108.5,
     body_length: 80.4, clearance: 8.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 58,
     thread: M10, nipple_part: B-M6F, nipple_length: 12, code_fields: {stem: HCR35A, arc: "60/1300R"},
     dynamic_rating: 37.3, static_rating: 61.1, roll_moment: 0.905, pitch_moment: 0.782, yaw_moment: 0.782,
     pitch_moment_pair: 3.93, yaw_moment_pair: 3.93, mass: 1.6, seal_lengths: {UU: 108.5, SS: 108.5,
     DD: 116.1, ZZ: 112.3, KK: 119.8}}
  - {model: HCR45A+60/800R, rail: HCR45+60/800R, form: flanged, height: 60, width: 120, length: 136.7,
     body_length: 98, clearance: 11.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 70,
     thread: M12, nipple_part: B-PT1/8, nipple_length: 16, code_fields: {stem: HCR45A, arc: "60/800R"},
     dynamic_rating: 60, static_rating: 95.6, roll_moment: 1.83, pitch_moment: 1.42, yaw_moment: 1.42,
     pitch_moment_pair: 7.92, yaw_moment_pair: 7.92, mass: 2.8, seal_lengths: {UU: 136.7, SS: 136.7,
     DD: 143.9, ZZ: 142.1, KK: 149.2}}
  - {model: HCR45A+60/1000R, rail: HCR45+60/1000R, form: flanged, height: 60, width: 120, length: 137.3,
     body_length: 98, clearance: 11.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 70,
     thread: M12, nipple_part: B-PT1/8, nipple_length: 16, code_fields: {stem: HCR45A, arc: "60/1000R"},
     dynamic_rating: 60, static_rating: 95.6, roll_moment: 1.83, pitch_moment: 1.42, yaw_moment: 1.42,
     pitch_moment_pair: 7.92, yaw_moment_pair: 7.92, mass: 2.8, seal_lengths: {UU: 137.3, SS: 137.3,
     DD: 144.5, ZZ: 142.7, KK: 149.9}}
  - {model: HCR45A+60/1200R, rail: HCR45+60/1200R, form: flanged, height: 60, width: 120, length: 137.3,
     body_length: 98, clearance: 11.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 70,
     thread: M12, nipple_part: B-PT1/8, nipple_length: 16, code_fields: {stem: HCR45A, arc: "60/1200R"},
     dynamic_rating: 60, static_rating: 95.6, roll_moment: 1.83, pitch_moment: 1.42, yaw_moment: 1.42,
     pitch_moment_pair: 7.92, yaw_moment_pair: 7.92, mass: 2.8, seal_lengths: {UU: 137.3, SS: 137.3,
     DD: 144.5, ZZ: 142.7, KK: 149.9}}
  - {model: HCR45A+60/1600R, rail: HCR45+60/1600R, form: flanged, height: 60, width: 120, length: 138,
     body_length: 98, clearance: 11.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 70,
     thread: M12, nipple_part: B-PT1/8, nipple_length: 16, code_fields: {stem: HCR45A, arc: "60/1600R"},
     dynamic_rating: 60, static_rating: 95.6, roll_moment: 1.83, pitch_moment: 1.42, yaw_moment: 1.42,
     pitch_moment_pair: 7.92, yaw_moment_pair: 7.92, mass: 2.8, seal_lengths: {UU: 138, SS: 138, DD: 145.2,
     ZZ: 143.3, KK: 150.5}}
  - {model: HCR65A+60/1000R, rail: HCR65+60/1000R, form: flanged, height: 90, width: 170, length: 193.8,
     body_length: 147, clearance: 15, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 106,
     thread: M16, nipple_part: B-PT1/8, nipple_length: 16, code_fields: {stem: HCR65A, arc: "60/1000R"},
     dynamic_rating: 141, static_rating: 215, roll_moment: 5.82, pitch_moment: 4.8, yaw_moment: 4.8,
     pitch_moment_pair: 23.5, yaw_moment_pair: 23.5, mass: 8.5, note: "Caution: the pitch and yaw rating is
     4.8 kN·m in this edition, and 2.45 in an older one.", seal_lengths: {UU: 193.8, SS: 193.8, DD: 201,
     ZZ: 199.4, KK: 206.6}}
  - {model: HCR65A+60/1500R, rail: HCR65+60/1500R, form: flanged, height: 90, width: 170, length: 195.4,
     body_length: 147, clearance: 15, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 106,
     thread: M16, nipple_part: B-PT1/8, nipple_length: 16, code_fields: {stem: HCR65A, arc: "60/1500R"},
     dynamic_rating: 141, static_rating: 215, roll_moment: 5.82, pitch_moment: 4.8, yaw_moment: 4.8,
     pitch_moment_pair: 23.5, yaw_moment_pair: 23.5, mass: 8.5, note: "Caution: the pitch and yaw rating is
     4.8 kN·m in this edition, and 2.45 in an older one.", seal_lengths: {UU: 195.4, SS: 195.4, DD: 202.6,
     ZZ: 200.8, KK: 208}}
  - {model: HCR65A+45/2000R, rail: HCR65+45/2000R, form: flanged, height: 90, width: 170, length: 195.9,
     body_length: 147, clearance: 15, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 106,
     thread: M16, nipple_part: B-PT1/8, nipple_length: 16, code_fields: {stem: HCR65A, arc: "45/2000R"},
     dynamic_rating: 141, static_rating: 215, roll_moment: 5.82, pitch_moment: 4.8, yaw_moment: 4.8,
     pitch_moment_pair: 23.5, yaw_moment_pair: 23.5, mass: 8.5, note: "Caution: the pitch and yaw rating is
     4.8 kN·m in this edition, and 2.45 in an older one.", seal_lengths: {UU: 195.9, SS: 195.9, DD: 203.1,
     ZZ: 201.3, KK: 208.5}}
  - {model: HCR65A+45/2500R, rail: HCR65+45/2500R, form: flanged, height: 90, width: 170, length: 196.5,
     body_length: 147, clearance: 15, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 106,
     thread: M16, nipple_part: B-PT1/8, nipple_length: 16, code_fields: {stem: HCR65A, arc: "45/2500R"},
     dynamic_rating: 141, static_rating: 215, roll_moment: 5.82, pitch_moment: 4.8, yaw_moment: 4.8,
     pitch_moment_pair: 23.5, yaw_moment_pair: 23.5, mass: 8.5, note: "Caution: the pitch and yaw rating is
     4.8 kN·m in this edition, and 2.45 in an older one.", seal_lengths: {UU: 196.5, SS: 196.5, DD: 203.7,
     ZZ: 201.8, KK: 209}}
  - {model: HCR65A+30/3000R, rail: HCR65+30/3000R, form: flanged, height: 90, width: 170, length: 196.5,
     body_length: 147, clearance: 15, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 106,
     thread: M16, nipple_part: B-PT1/8, nipple_length: 16, code_fields: {stem: HCR65A, arc: "30/3000R"},
     dynamic_rating: 141, static_rating: 215, roll_moment: 5.82, pitch_moment: 4.8, yaw_moment: 4.8,
     pitch_moment_pair: 23.5, yaw_moment_pair: 23.5, mass: 8.5, note: "Caution: the pitch and yaw rating is
     4.8 kN·m in this edition, and 2.45 in an older one.", seal_lengths: {UU: 196.5, SS: 196.5, DD: 203.7,
     ZZ: 201.8, KK: 209}}
