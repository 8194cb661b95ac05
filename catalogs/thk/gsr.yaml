# THK GSR series. Figures from THK's catalog 511RU, pages A1-271 to A1-276, A1-58, A1-60 and A1-524; seals and
# their lengths from A1-458, A1-460 and A1-471 to A1-475. Model-transcribed.
format: 1
vendor: THK
series: GSR
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
special_form: opposed
units: {force: kN, moment: kN*m, tolerance: um, torque: N*cm}
load_rule: {reverse_ratio: [0.93, 0.9], lateral_ratio: [0.84, 0.78], radial_lateral_weight: 1.28,
  reverse_lateral_weight: 1.28}
note: >-
  The top of a block is slightly inclined, by an angle that is not printed, and is drawn level. Ask THK before
  mounting it on a wall. The rails' names are ours.
ours:
  load_rule: "A lateral load pulls one of two opposed blocks and presses the other. Both get the ratings for
    pulling, which are the lower."
  far_clearance: "M less K1."
  hole_edge_distance: "Our reading of column B1, from the reference side, made without the drawing."
  side_offset: "W2 less the rail's width."
  nipple_length: "Our reading of column E, made without the drawing."
options:
  accuracy:
    label: Accuracy
    default: normal
    choices:
      normal: {code: "", text: normal}
      H: {text: high}
      P: {text: precision}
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
  mounting:
    label: Rail mounting
    default: top
    choices:
      top: {code: "", text: bolted from above}
      bottom: {code: K, text: bolted from below}
restrictions:
  - {when: {sold_as: [block]}, allow: {accuracy: [normal]}, source: p. A1-275}
  - {when: {mounting: [bottom]}, note: "THK's code for GSR has K, but its table of options has not. Ask THK
     before you order.", source: "p. A1-461"}
order_codes:
  set: "{model}{blocks}{seal}+{length}L{accuracy}{jointed}{mounting}"
  block: "{model}{seal}"
  rail: "{rail}-{length}L{accuracy}{mounting}"
order_marks: {jointed: T}
unmarked_ends: standard
bolt_torques:  # p. B1-101, for hexagon socket bolts
  M4: {steel: 412, cast iron: 274, aluminium: 206}
  M5: {steel: 882, cast iron: 588, aluminium: 441}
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
  - {model: GSR15, size: 15, width: 15, height: 11.5, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.2, max_length: 2000,
     bottom_thread: M4, bottom_thread_depth: 7}
  - {model: GSR20, size: 20, width: 20, height: 13, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 1.8, max_length: 3000,
     bottom_thread: M5, bottom_thread_depth: 8}
  - {model: GSR25, size: 25, width: 23, height: 16.5, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 2.6, max_length: 3000, bottom_thread: M6,
     bottom_thread_depth: 10}
  - {model: GSR30, size: 30, width: 28, height: 19, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 3.6, max_length: 3000,
     bottom_thread: M8, bottom_thread_depth: 12}
  - {model: GSR35, size: 35, width: 34, height: 22, pitch: 80, end_distance: 20, hole_diameter: 11,
     counterbore_diameter: 17.5, counterbore_depth: 14, mass_per_metre: 5, max_length: 3000,
     bottom_thread: M10, bottom_thread_depth: 14}
blocks:
  - {model: GSR15V, rail: GSR15, form: square, height: 20, width: 32, length: 47.1, body_length: 27.5,
     clearance: 3.2, side_offset: 10, hole_spacing_across: 15, thread: M4, thread_depth: 7,
     nipple_part: PB107, nipple_length: 5.5, hole_edge_distance: 5, far_clearance: 8, dynamic_rating: 6.51,
     static_rating: 6.77, roll_moment: 0, pitch_moment: 0.0305, yaw_moment: 0.0264, pitch_moment_pair: 0.19,
     yaw_moment_pair: 0.165, mass: 0.08, seal_lengths: {UU: 47.1, SS: 47.1, DD: 52.3, ZZ: 53.1, KK: 58.3}}
  - {model: GSR15T, rail: GSR15, form: square, height: 20, width: 32, length: 59.8, body_length: 40.2,
     clearance: 3.2, side_offset: 10, hole_spacing_across: 15, hole_spacing_along: 26, thread: M4,
     thread_depth: 7, nipple_part: PB107, nipple_length: 5.5, hole_edge_distance: 5, far_clearance: 8,
     dynamic_rating: 8.42, static_rating: 9.77, roll_moment: 0, pitch_moment: 0.0606, yaw_moment: 0.0523,
     pitch_moment_pair: 0.337, yaw_moment_pair: 0.29, mass: 0.13, seal_lengths: {UU: 59.8, SS: 59.8, DD: 65,
     ZZ: 65.8, KK: 71}}
  - {model: GSR20V, rail: GSR20, form: square, height: 24, width: 43, length: 58.1, body_length: 34.3,
     clearance: 3.4, side_offset: 13, hole_spacing_across: 20, thread: M5, thread_depth: 8,
     nipple_part: B-M6F, nipple_length: 12, hole_edge_distance: 7, far_clearance: 10.4, dynamic_rating: 10.5,
     static_rating: 10.6, roll_moment: 0, pitch_moment: 0.06, yaw_moment: 0.052, pitch_moment_pair: 0.368,
     yaw_moment_pair: 0.318, mass: 0.17, seal_lengths: {UU: 58.1, SS: 58.1, DD: 64.7, ZZ: 61.7, KK: 68.3}}
  - {model: GSR20T, rail: GSR20, form: square, height: 24, width: 43, length: 74, body_length: 50.2,
     clearance: 3.4, side_offset: 13, hole_spacing_across: 20, hole_spacing_along: 30, thread: M5,
     thread_depth: 8, nipple_part: B-M6F, nipple_length: 12, hole_edge_distance: 7, far_clearance: 10.4,
     dynamic_rating: 13.6, static_rating: 15.3, roll_moment: 0, pitch_moment: 0.118, yaw_moment: 0.102,
     pitch_moment_pair: 0.652, yaw_moment_pair: 0.562, mass: 0.25, seal_lengths: {UU: 74, SS: 74, DD: 80.6,
     ZZ: 77.6, KK: 84.2}}
  - {model: GSR25V, rail: GSR25, form: square, height: 30, width: 50, length: 69, body_length: 41.2,
     clearance: 4.6, side_offset: 15, hole_spacing_across: 23, thread: M6, thread_depth: 10,
     nipple_part: B-M6F, nipple_length: 12, hole_edge_distance: 7, far_clearance: 13.2, dynamic_rating: 15.5,
     static_rating: 15.2, roll_moment: 0, pitch_moment: 0.102, yaw_moment: 0.0891, pitch_moment_pair: 0.625,
     yaw_moment_pair: 0.541, mass: 0.29, seal_lengths: {UU: 69, SS: 69, DD: 76, ZZ: 72.6, KK: 79.6}}
  - {model: GSR25T, rail: GSR25, form: square, height: 30, width: 50, length: 88, body_length: 60.2,
     clearance: 4.6, side_offset: 15, hole_spacing_across: 23, hole_spacing_along: 40, thread: M6,
     thread_depth: 10, nipple_part: B-M6F, nipple_length: 12, hole_edge_distance: 7, far_clearance: 13.2,
     dynamic_rating: 20, static_rating: 22, roll_moment: 0, pitch_moment: 0.205, yaw_moment: 0.176,
     pitch_moment_pair: 1.11, yaw_moment_pair: 0.961, mass: 0.5, seal_lengths: {UU: 88, SS: 88, DD: 95,
     ZZ: 91.6, KK: 98.6}}
  - {model: GSR30T, rail: GSR30, form: square, height: 33, width: 57, length: 103, body_length: 70.3,
     clearance: 4.5, side_offset: 16.5, hole_spacing_across: 26, hole_spacing_along: 45, thread: M8,
     thread_depth: 12, nipple_part: B-M6F, nipple_length: 12, hole_edge_distance: 8, far_clearance: 15,
     dynamic_rating: 27.8, static_rating: 29.9, roll_moment: 0, pitch_moment: 0.325, yaw_moment: 0.28,
     pitch_moment_pair: 1.77, yaw_moment_pair: 1.52, mass: 0.6, seal_lengths: {UU: 103, SS: 103, DD: 110.6,
     ZZ: 107.2, KK: 114.8}}
  - {model: GSR35T, rail: GSR35, form: square, height: 38, width: 68, length: 117, body_length: 80.3,
     clearance: 5.5, side_offset: 20, hole_spacing_across: 32, hole_spacing_along: 50, thread: M8,
     thread_depth: 15, nipple_part: B-M6F, nipple_length: 12, hole_edge_distance: 9, far_clearance: 17.5,
     dynamic_rating: 37, static_rating: 39.1, roll_moment: 0, pitch_moment: 0.485, yaw_moment: 0.419,
     pitch_moment_pair: 2.63, yaw_moment_pair: 2.27, mass: 1, seal_lengths: {UU: 117, SS: 117, DD: 124.6,
     ZZ: 121.2, KK: 128.8}}
