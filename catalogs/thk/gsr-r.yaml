# THK GSR-R series. Figures from THK's catalog 511RU, pages A1-279 to A1-289, A1-58 and A1-60; seals and their
# lengths from A1-458, A1-460 and A1-471 to A1-475. Model-transcribed.
format: 1
vendor: THK
series: GSR-R
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
special_form: opposed
units: {force: kN, moment: kN*m, tolerance: um, torque: N*cm}
load_rule: {reverse_ratio: [0.93, 0.9], lateral_ratio: [0.84, 0.78], radial_lateral_weight: 1.28,
  reverse_lateral_weight: 1.28}
note: >-
  The top of a block is slightly inclined, by an angle that is not printed, and is drawn level. Ask THK before
  mounting it on a wall. A block alone is that of GSR. The end distance is that of the shorter standard rail.
  The rails' names are ours.
ours:
  load_rule: "A lateral load pulls one of two opposed blocks and presses the other. Both get the ratings for
    pulling, which are the lower."
  far_clearance: "M less K1."
  hole_edge_distance: "Our reading of column B1, from the reference side, made without the drawing."
  rack_web_height: "Our reading of column M2, made without the drawing."
  nipple_length: "Our reading of column E, made without the drawing."
options:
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
  - {when: {size: [25], sold_as: [set, rail]}, note: "THK lists this rail only in lengths of 1500 and 2004 mm.
     Ask THK about any other length.", source: "p. A1-284"}
  - {when: {size: [30], sold_as: [set, rail]}, note: "THK lists this rail only in lengths of 1504 and 2000 mm.
     Ask THK about any other length.", source: "p. A1-284"}
  - {when: {size: [35], sold_as: [set, rail]}, note: "THK lists this rail only in lengths of 1500 and 2000 mm.
     Ask THK about any other length.", source: "p. A1-284"}
order_codes:
  set: "{stem}{blocks}{seal}+{length}L{accuracy}R{jointed}"
  rail: "{rail_stem}-{length}L{accuracy}R"
order_marks: {jointed: T}
unmarked_ends: standard
bolt_torques:  # p. B1-101, for hexagon socket bolts
  M6: {steel: 1370, cast iron: 921, aluminium: 686}
  M8: {steel: 3040, cast iron: 2010, aluminium: 1470}
  M10: {steel: 6760, cast iron: 4510, aluminium: 3330}
relubrication_km: 100  # p. A1-529
relubrication_months: 3
order_advice:  # p. A1-12, A1-16 to A1-24 and A1-455
  orientations: {horizontal: H, inverted: R, wall: K, vertical: V, tilted: T}
  lubricants: {clean room: AFE-CA or AFF grease, vacuum: a fluorinated vacuum grease,
    high temperature: a high-temperature grease, low temperature: AFC grease, high speed: AFA or AFJ grease,
    very short strokes: AFC grease}
rails:
  - {model: GSR25-R, size: 25, width: 23, height: 16.5, pitch: 60, end_distance: 30, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 4.7, max_length: 2004, rack_width: 44.91,
     rack_web_height: 11.5, rack_pitch: 6, pinion_forces: {GP6-20A: 2.33, GP6-20C: 2.05, GP6-25A: 2.73,
     GP6-25C: 2.23}, code_fields: {rail_stem: GSR25}}
  - {model: GSR30-R, size: 30, width: 28, height: 19, pitch: 80, end_distance: 32, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 5.9, max_length: 2000,
     rack_width: 50.55, rack_web_height: 12, rack_pitch: 8, pinion_forces: {GP8-20A: 3.58, GP8-20C: 3.15,
     GP8-25A: 4.19, GP8-25C: 3.42}, code_fields: {rail_stem: GSR30}}
  - {model: GSR35-R, size: 35, width: 34, height: 22, pitch: 80, end_distance: 30, hole_diameter: 11,
     counterbore_diameter: 17.5, counterbore_depth: 14, mass_per_metre: 8.1, max_length: 2000,
     rack_width: 60.18, rack_web_height: 14.5, rack_pitch: 10, pinion_forces: {GP10-20A: 5.19, GP10-20C: 4.57,
     GP10-25A: 6.06, GP10-25C: 4.96}, code_fields: {rail_stem: GSR35}}
blocks:
  - {model: GSR25V-R, rail: GSR25-R, form: square, height: 30, width: 50, length: 69, body_length: 41.2,
     clearance: 4.6, side_offset: 15, hole_spacing_across: 23, thread: M6, thread_depth: 10,
     nipple_part: B-M6F, nipple_length: 12, hole_edge_distance: 7, far_clearance: 13.2, dynamic_rating: 15.5,
     static_rating: 15.2, roll_moment: 0, pitch_moment: 0.102, yaw_moment: 0.0891, pitch_moment_pair: 0.625,
     yaw_moment_pair: 0.541, mass: 0.29, code_fields: {stem: GSR25V}, seal_lengths: {UU: 69, SS: 69, DD: 76,
     ZZ: 72.6, KK: 79.6}}
  - {model: GSR25T-R, rail: GSR25-R, form: square, height: 30, width: 50, length: 88, body_length: 60.2,
     clearance: 4.6, side_offset: 15, hole_spacing_across: 23, hole_spacing_along: 40, thread: M6,
     thread_depth: 10, nipple_part: B-M6F, nipple_length: 12, hole_edge_distance: 7, far_clearance: 13.2,
     dynamic_rating: 20, static_rating: 22, roll_moment: 0, pitch_moment: 0.205, yaw_moment: 0.176,
     pitch_moment_pair: 1.11, yaw_moment_pair: 0.961, mass: 0.5, code_fields: {stem: GSR25T},
     seal_lengths: {UU: 88, SS: 88, DD: 95, ZZ: 91.6, KK: 98.6}}
  - {model: GSR30T-R, rail: GSR30-R, form: square, height: 33, width: 57, length: 103, body_length: 70.3,
     clearance: 4.5, side_offset: 16.5, hole_spacing_across: 26, hole_spacing_along: 45, thread: M8,
     thread_depth: 12, nipple_part: B-M6F, nipple_length: 12, hole_edge_distance: 8, far_clearance: 15,
     dynamic_rating: 27.8, static_rating: 29.9, roll_moment: 0, pitch_moment: 0.325, yaw_moment: 0.28,
     pitch_moment_pair: 1.77, yaw_moment_pair: 1.52, mass: 0.6, code_fields: {stem: GSR30T},
     seal_lengths: {UU: 103, SS: 103, DD: 110.6, ZZ: 107.2, KK: 114.8}}
  - {model: GSR35T-R, rail: GSR35-R, form: square, height: 38, width: 68, length: 117, body_length: 80.3,
     clearance: 5.5, side_offset: 20, hole_spacing_across: 32, hole_spacing_along: 50, thread: M8,
     thread_depth: 15, nipple_part: B-M6F, nipple_length: 12, hole_edge_distance: 9, far_clearance: 17.5,
     dynamic_rating: 37, static_rating: 39.1, roll_moment: 0, pitch_moment: 0.485, yaw_moment: 0.419,
     pitch_moment_pair: 2.63, yaw_moment_pair: 2.27, mass: 1, code_fields: {stem: GSR35T},
     seal_lengths: {UU: 117, SS: 117, DD: 124.6, ZZ: 121.2, KK: 128.8}}
