# THK HMG series. Figures from THK's catalog 511RU, pages A1-319 to A1-327, A1-58, A1-60, A1-72 and A1-525;
# seals and their lengths from A1-458, A1-460 and A1-471 to A1-475. Model-transcribed.
format: 1
vendor: THK
series: HMG
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
special_form: curved
units: {force: kN, moment: kN*m, tolerance: um, torque: N*cm}
load_rule: {smaller_share: 1}
note: >-
  Each of the five blocks has a row for each radius. A block has play on an arc. A straight meets an arc
  through a tapered joint rail, which is not drawn. THK publishes no preload forces. The rails' names are
  ours.
ours:
  mass: "Not printed. That of HCR, in proportion to the length."
  mass_per_metre: "Not printed. That of HCR, which has the same section."
  clearance: "Not printed. That of HCR."
  end_distance: "Not printed. Half a pitch."
  pitch_moment: "Each moment is the arc's, or less where the straight has the higher C0 / M0, so that it holds
    on both."
  order_codes: "THK prints only a code for two rails. This is its part for one."
  nipple_length: "Our reading of column E, made without the drawing."
options:
  preload:
    label: Radial clearance
    default: normal
    choices:
      normal: {code: "", text: normal clearance, preload: 0}
      C1: {text: light preload}
  seal:
    label: Seals
    default: none
    choices:
      none: {code: "", text: no seals}
      UU: {text: end seals}
restrictions:
  - {when: {sold_as: [set, rail]}, note: "Send THK a drawing that shows where the rails and the blocks lie.",
     source: "p. A1-526"}
order_codes:
  set: "{stem}{blocks}{seal}{preload}[+{second_length}LT]+{arc}[{pieces_over_one}T]"
unmarked_ends: standard
bolt_torques:  # p. B1-101, for hexagon socket bolts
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
  - {model: HMG15+60/150R, size: 15, width: 15, height: 15, pitch: 60, end_distance: 30, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.5, radius: 150, arc_angle: 60,
     hole_angle: 23, end_angle: 7}
  - {model: HMG15+60/300R, size: 15, width: 15, height: 15, pitch: 60, end_distance: 30, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.5, radius: 300, arc_angle: 60,
     hole_angle: 12, end_angle: 6}
  - {model: HMG15+60/400R, size: 15, width: 15, height: 15, pitch: 60, end_distance: 30, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.5, radius: 400, arc_angle: 60,
     hole_angle: 9, end_angle: 3}
  - {model: HMG25+60/500R, size: 25, width: 23, height: 22, pitch: 60, end_distance: 30, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3.3, radius: 500, arc_angle: 60,
     hole_angle: 7, end_angle: 2}
  - {model: HMG25+60/750R, size: 25, width: 23, height: 22, pitch: 60, end_distance: 30, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3.3, radius: 750, arc_angle: 60,
     hole_angle: 5, end_angle: 2.5}
  - {model: HMG25+60/1000R, size: 25, width: 23, height: 22, pitch: 60, end_distance: 30, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3.3, radius: 1000, arc_angle: 60,
     hole_angle: 4, end_angle: 2}
  - {model: HMG35+60/600R, size: 35, width: 34, height: 29, pitch: 80, end_distance: 40, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.6, radius: 600, arc_angle: 60,
     hole_angle: 9, end_angle: 3}
  - {model: HMG35+60/800R, size: 35, width: 34, height: 29, pitch: 80, end_distance: 40, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.6, radius: 800, arc_angle: 60,
     hole_angle: 5.5, end_angle: 2.5}
  - {model: HMG35+60/1000R, size: 35, width: 34, height: 29, pitch: 80, end_distance: 40, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.6, radius: 1000, arc_angle: 60,
     hole_angle: 5, end_angle: 2.5}
  - {model: HMG35+60/1300R, size: 35, width: 34, height: 29, pitch: 80, end_distance: 40, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.6, radius: 1300, arc_angle: 60,
     hole_angle: 3.5, end_angle: 2}
  - {model: HMG45+60/800R, size: 45, width: 45, height: 38, pitch: 105, end_distance: 52.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 11, radius: 800, arc_angle: 60,
     hole_angle: 8, end_angle: 2}
  - {model: HMG45+60/1000R, size: 45, width: 45, height: 38, pitch: 105, end_distance: 52.5,
     hole_diameter: 14, counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 11, radius: 1000,
     arc_angle: 60, hole_angle: 6, end_angle: 3}
  - {model: HMG45+60/1200R, size: 45, width: 45, height: 38, pitch: 105, end_distance: 52.5,
     hole_diameter: 14, counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 11, radius: 1200,
     arc_angle: 60, hole_angle: 5, end_angle: 2.5}
  - {model: HMG45+60/1600R, size: 45, width: 45, height: 38, pitch: 105, end_distance: 52.5,
     hole_diameter: 14, counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 11, radius: 1600,
     arc_angle: 60, hole_angle: 4, end_angle: 2}
  - {model: HMG65+60/1000R, size: 65, width: 63, height: 53, pitch: 150, end_distance: 75, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 22.5, radius: 1000, arc_angle: 60,
     hole_angle: 8, end_angle: 2}
  - {model: HMG65+60/1500R, size: 65, width: 63, height: 53, pitch: 150, end_distance: 75, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 22.5, radius: 1500, arc_angle: 60,
     hole_angle: 6, end_angle: 3}
  - {model: HMG65+45/2000R, size: 65, width: 63, height: 53, pitch: 150, end_distance: 75, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 22.5, radius: 2000, arc_angle: 45,
     hole_angle: 4, end_angle: 0.5}
  - {model: HMG65+45/2500R, size: 65, width: 63, height: 53, pitch: 150, end_distance: 75, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 22.5, radius: 2500, arc_angle: 45,
     hole_angle: 3.5, end_angle: 1.5}
  - {model: HMG65+30/3000R, size: 65, width: 63, height: 53, pitch: 150, end_distance: 75, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 22.5, radius: 3000, arc_angle: 30,
     hole_angle: 3, end_angle: 1.5}
blocks:
  - {model: HMG15A+60/150R, rail: HMG15+60/150R, form: flanged, height: 24, width: 47, length: 48,
     body_length: 16, clearance: 4.8, side_offset: 16, hole_spacing_across: 38, thread: M5, thread_depth: 11,
     nipple_length: 5.5, straight_static_rating: 4.23, code_fields: {stem: HMG15A, arc: "60/150R"},
     dynamic_rating: 2.56, static_rating: 0.44, roll_moment: 0.00281, pitch_moment: 0.000832,
     yaw_moment: 0.000832, mass: 0.17}
  - {model: HMG15A+60/300R, rail: HMG15+60/300R, form: flanged, height: 24, width: 47, length: 48,
     body_length: 16, clearance: 4.8, side_offset: 16, hole_spacing_across: 38, thread: M5, thread_depth: 11,
     nipple_length: 5.5, straight_static_rating: 4.23, code_fields: {stem: HMG15A, arc: "60/300R"},
     dynamic_rating: 2.56, static_rating: 0.44, roll_moment: 0.00281, pitch_moment: 0.000832,
     yaw_moment: 0.000832, mass: 0.17}
  - {model: HMG15A+60/400R, rail: HMG15+60/400R, form: flanged, height: 24, width: 47, length: 48,
     body_length: 16, clearance: 4.8, side_offset: 16, hole_spacing_across: 38, thread: M5, thread_depth: 11,
     nipple_length: 5.5, straight_static_rating: 4.23, code_fields: {stem: HMG15A, arc: "60/400R"},
     dynamic_rating: 2.56, static_rating: 0.44, roll_moment: 0.00281, pitch_moment: 0.000832,
     yaw_moment: 0.000832, mass: 0.17}
  - {model: HMG25A+60/500R, rail: HMG25+60/500R, form: flanged, height: 36, width: 70, length: 62.2,
     body_length: 25.6, clearance: 7, side_offset: 23.5, hole_spacing_across: 57, thread: M8,
     thread_depth: 16, nipple_length: 12, straight_static_rating: 10.8, code_fields: {stem: HMG25A,
     arc: "60/500R"}, dynamic_rating: 9.41, static_rating: 6.7, roll_moment: 0.0682, pitch_moment: 0.04,
     yaw_moment: 0.05, mass: 0.44}
  - {model: HMG25A+60/750R, rail: HMG25+60/750R, form: flanged, height: 36, width: 70, length: 62.2,
     body_length: 25.6, clearance: 7, side_offset: 23.5, hole_spacing_across: 57, thread: M8,
     thread_depth: 16, nipple_length: 12, straight_static_rating: 10.8, code_fields: {stem: HMG25A,
     arc: "60/750R"}, dynamic_rating: 9.41, static_rating: 6.7, roll_moment: 0.0682, pitch_moment: 0.04,
     yaw_moment: 0.05, mass: 0.44}
  - {model: HMG25A+60/1000R, rail: HMG25+60/1000R, form: flanged, height: 36, width: 70, length: 62.2,
     body_length: 25.6, clearance: 7, side_offset: 23.5, hole_spacing_across: 57, thread: M8,
     thread_depth: 16, nipple_length: 12, straight_static_rating: 10.8, code_fields: {stem: HMG25A,
     arc: "60/1000R"}, dynamic_rating: 9.41, static_rating: 6.7, roll_moment: 0.0682, pitch_moment: 0.04,
     yaw_moment: 0.05, mass: 0.44}
  - {model: HMG35A+60/600R, rail: HMG35+60/600R, form: flanged, height: 48, width: 100, length: 80.6,
     body_length: 32.6, clearance: 8.5, side_offset: 33, hole_spacing_across: 82, thread: M10,
     thread_depth: 21, nipple_length: 12, straight_static_rating: 19, code_fields: {stem: HMG35A,
     arc: "60/600R"}, dynamic_rating: 17.7, static_rating: 11.5, roll_moment: 0.17, pitch_moment: 0.11,
     yaw_moment: 0.12, mass: 1.19}
  - {model: HMG35A+60/800R, rail: HMG35+60/800R, form: flanged, height: 48, width: 100, length: 80.6,
     body_length: 32.6, clearance: 8.5, side_offset: 33, hole_spacing_across: 82, thread: M10,
     thread_depth: 21, nipple_length: 12, straight_static_rating: 19, code_fields: {stem: HMG35A,
     arc: "60/800R"}, dynamic_rating: 17.7, static_rating: 11.5, roll_moment: 0.17, pitch_moment: 0.11,
     yaw_moment: 0.12, mass: 1.19}
  - {model: HMG35A+60/1000R, rail: HMG35+60/1000R, form: flanged, height: 48, width: 100, length: 80.6,
     body_length: 32.6, clearance: 8.5, side_offset: 33, hole_spacing_across: 82, thread: M10,
     thread_depth: 21, nipple_length: 12, straight_static_rating: 19, code_fields: {stem: HMG35A,
     arc: "60/1000R"}, dynamic_rating: 17.7, static_rating: 11.5, roll_moment: 0.17, pitch_moment: 0.11,
     yaw_moment: 0.12, mass: 1.19}
  - {model: HMG35A+60/1300R, rail: HMG35+60/1300R, form: flanged, height: 48, width: 100, length: 80.6,
     body_length: 32.6, clearance: 8.5, side_offset: 33, hole_spacing_across: 82, thread: M10,
     thread_depth: 21, nipple_length: 12, straight_static_rating: 19, code_fields: {stem: HMG35A,
     arc: "60/1300R"}, dynamic_rating: 17.7, static_rating: 11.5, roll_moment: 0.17, pitch_moment: 0.11,
     yaw_moment: 0.12, mass: 1.19}
  - {model: HMG45A+60/800R, rail: HMG45+60/800R, form: flanged, height: 60, width: 120, length: 107.6,
     body_length: 42.6, clearance: 11.5, side_offset: 37.5, hole_spacing_across: 100, thread: M12,
     thread_depth: 25, nipple_length: 16, straight_static_rating: 29.7, code_fields: {stem: HMG45A,
     arc: "60/800R"}, dynamic_rating: 28.1, static_rating: 18.2, roll_moment: 0.34, pitch_moment: 0.2,
     yaw_moment: 0.22, mass: 2.18}
  - {model: HMG45A+60/1000R, rail: HMG45+60/1000R, form: flanged, height: 60, width: 120, length: 107.6,
     body_length: 42.6, clearance: 11.5, side_offset: 37.5, hole_spacing_across: 100, thread: M12,
     thread_depth: 25, nipple_length: 16, straight_static_rating: 29.7, code_fields: {stem: HMG45A,
     arc: "60/1000R"}, dynamic_rating: 28.1, static_rating: 18.2, roll_moment: 0.34, pitch_moment: 0.2,
     yaw_moment: 0.22, mass: 2.18}
  - {model: HMG45A+60/1200R, rail: HMG45+60/1200R, form: flanged, height: 60, width: 120, length: 107.6,
     body_length: 42.6, clearance: 11.5, side_offset: 37.5, hole_spacing_across: 100, thread: M12,
     thread_depth: 25, nipple_length: 16, straight_static_rating: 29.7, code_fields: {stem: HMG45A,
     arc: "60/1200R"}, dynamic_rating: 28.1, static_rating: 18.2, roll_moment: 0.34, pitch_moment: 0.2,
     yaw_moment: 0.22, mass: 2.18}
  - {model: HMG45A+60/1600R, rail: HMG45+60/1600R, form: flanged, height: 60, width: 120, length: 107.6,
     body_length: 42.6, clearance: 11.5, side_offset: 37.5, hole_spacing_across: 100, thread: M12,
     thread_depth: 25, nipple_length: 16, straight_static_rating: 29.7, code_fields: {stem: HMG45A,
     arc: "60/1600R"}, dynamic_rating: 28.1, static_rating: 18.2, roll_moment: 0.34, pitch_moment: 0.2,
     yaw_moment: 0.22, mass: 2.18}
  - {model: HMG65A+60/1000R, rail: HMG65+60/1000R, form: flanged, height: 90, width: 170, length: 144.4,
     body_length: 63.4, clearance: 15, side_offset: 53.5, hole_spacing_across: 142, thread: M16,
     thread_depth: 37, nipple_length: 16, straight_static_rating: 66.7, code_fields: {stem: HMG65A,
     arc: "60/1000R"}, dynamic_rating: 66.2, static_rating: 36.2, roll_moment: 0.94, pitch_moment: 0.66,
     yaw_moment: 0.73, mass: 6.25}
  - {model: HMG65A+60/1500R, rail: HMG65+60/1500R, form: flanged, height: 90, width: 170, length: 144.4,
     body_length: 63.4, clearance: 15, side_offset: 53.5, hole_spacing_across: 142, thread: M16,
     thread_depth: 37, nipple_length: 16, straight_static_rating: 66.7, code_fields: {stem: HMG65A,
     arc: "60/1500R"}, dynamic_rating: 66.2, static_rating: 36.2, roll_moment: 0.94, pitch_moment: 0.66,
     yaw_moment: 0.73, mass: 6.25}
  - {model: HMG65A+45/2000R, rail: HMG65+45/2000R, form: flanged, height: 90, width: 170, length: 144.4,
     body_length: 63.4, clearance: 15, side_offset: 53.5, hole_spacing_across: 142, thread: M16,
     thread_depth: 37, nipple_length: 16, straight_static_rating: 66.7, code_fields: {stem: HMG65A,
     arc: "45/2000R"}, dynamic_rating: 66.2, static_rating: 36.2, roll_moment: 0.94, pitch_moment: 0.66,
     yaw_moment: 0.73, mass: 6.25}
  - {model: HMG65A+45/2500R, rail: HMG65+45/2500R, form: flanged, height: 90, width: 170, length: 144.4,
     body_length: 63.4, clearance: 15, side_offset: 53.5, hole_spacing_across: 142, thread: M16,
     thread_depth: 37, nipple_length: 16, straight_static_rating: 66.7, code_fields: {stem: HMG65A,
     arc: "45/2500R"}, dynamic_rating: 66.2, static_rating: 36.2, roll_moment: 0.94, pitch_moment: 0.66,
     yaw_moment: 0.73, mass: 6.25}
  - {model: HMG65A+30/3000R, rail: HMG65+30/3000R, form: flanged, height: 90, width: 170, length: 144.4,
     body_length: 63.4, clearance: 15, side_offset: 53.5, hole_spacing_across: 142, thread: M16,
     thread_depth: 37, nipple_length: 16, straight_static_rating: 66.7, code_fields: {stem: HMG65A,
     arc: "30/3000R"}, dynamic_rating: 66.2, static_rating: 36.2, roll_moment: 0.94, pitch_moment: 0.66,
     yaw_moment: 0.73, mass: 6.25}
