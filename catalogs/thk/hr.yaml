# THK HR series. Figures from THK's catalog 511RU, pages A1-257 to A1-266, A1-49, A1-58, A1-60 and A1-524;
# seals and their lengths from A1-458, A1-460 and A1-471 to A1-475. Model-transcribed.
format: 1
vendor: THK
series: HR
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
special_form: opposed
units: {force: kN, moment: kN*m, tolerance: um, torque: N*cm}
load_rule: {smaller_share: 1}
rails_per_set: 2
note: >-
  One code orders two rails with their blocks. The size is the height. The user sets the preload with a screw
  or a gib. The rails' names are ours.
ours:
  load_rule: "THK adds half of the lateral load. Of two opposed blocks one takes all of it, so that half is
    each block's equal share."
  pitch_moment: "Half of the printed moments, which are for both rails. The same holds for yaw and for pairs."
  side_offset: "W0 less the rail's width."
  clearance: "M less K."
  hole_edge_distance: "Our reading of columns B1 and W4, from the outer sides, made without the drawing."
options:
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
restrictions:
  - {when: {size: [30, 35, 40, 50, 60]}, allow: {block_material: [steel], rail_material: [steel]}, source: p.
     A1-262 to A1-266}
order_codes:
  set: "{blocks_over_one}{model}{seal}{block_material}+{length}L{accuracy}{jointed}{rail_material}"
order_marks: {jointed: T}
unmarked_ends: standard
bolt_torques:  # p. B1-101, for hexagon socket bolts
  M2.6: {steel: 118, cast iron: 78.4, aluminium: 58.8}
  M3: {steel: 196, cast iron: 127, aluminium: 98}
  M5: {steel: 882, cast iron: 588, aluminium: 441}
  M8: {steel: 3040, cast iron: 2010, aluminium: 1470}
  M10: {steel: 6760, cast iron: 4510, aluminium: 3330}
  M12: {steel: 11800, cast iron: 7840, aluminium: 5880}
  M16: {steel: 19600, cast iron: 13100, aluminium: 9800}
  M20: {steel: 38200, cast iron: 25500, aluminium: 19100}
relubrication_km: 100  # p. A1-529
relubrication_months: 3
order_advice:  # p. A1-12, A1-16 to A1-24 and A1-455
  orientations: {horizontal: H, inverted: R, wall: K, vertical: V, tilted: T}
  lubricants: {clean room: AFE-CA or AFF grease, vacuum: a fluorinated vacuum grease,
    high temperature: a high-temperature grease, low temperature: AFC grease, high speed: AFA or AFJ grease,
    very short strokes: AFC grease}
rails:
  - {model: HR918-rail, size: 8.5, width: 6.7, height: 6.5, pitch: 25, end_distance: 10, hole_diameter: 3,
     counterbore_diameter: 5.5, counterbore_depth: 3, mass_per_metre: 0.3, max_length: 300,
     hole_edge_distance: 3.5, max_length_with: {rail_material=stainless: 300}}
  - {model: HR1123-rail, size: 11, width: 9.5, height: 8, pitch: 40, end_distance: 15, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4.5, mass_per_metre: 0.5, max_length: 500,
     hole_edge_distance: 5, max_length_with: {rail_material=stainless: 500}}
  - {model: HR1530-rail, size: 15, width: 10.7, height: 11, pitch: 60, end_distance: 20, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4.5, mass_per_metre: 1, max_length: 1600,
     hole_edge_distance: 6, max_length_with: {rail_material=stainless: 800}}
  - {model: HR2042-rail, size: 20, width: 15.6, height: 14.5, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 1.8, max_length: 2200,
     hole_edge_distance: 8, max_length_with: {rail_material=stainless: 1000}}
  - {model: HR2555-rail, size: 25, width: 22, height: 18, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 3.2, max_length: 3000,
     hole_edge_distance: 10, max_length_with: {rail_material=stainless: 1000}}
  - {model: HR3065-rail, size: 30, width: 25, height: 22.5, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 4.6, max_length: 3000,
     hole_edge_distance: 12}
  - {model: HR3575-rail, size: 35, width: 30.5, height: 26, pitch: 105, end_distance: 22.5, hole_diameter: 11,
     counterbore_diameter: 17.5, counterbore_depth: 14, mass_per_metre: 6.4, max_length: 3000,
     hole_edge_distance: 14.5}
  - {model: HR4085-rail, size: 40, width: 35, height: 29, pitch: 120, end_distance: 30, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 8, max_length: 3000,
     hole_edge_distance: 16}
  - {model: HR50105-rail, size: 50, width: 42, height: 37, pitch: 150, end_distance: 35, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 12.1, max_length: 3000,
     hole_edge_distance: 20}
  - {model: HR60125-rail, size: 60, width: 51, height: 45, pitch: 180, end_distance: 45, hole_diameter: 22,
     counterbore_diameter: 32, counterbore_depth: 25, mass_per_metre: 19.3, max_length: 3000,
     hole_edge_distance: 25}
blocks:
  - {model: HR918, rail: HR918-rail, form: square, height: 8.5, width: 11.4, length: 45, body_length: 25,
     clearance: 0.5, side_offset: 11.3, hole_spacing_across: 0, hole_spacing_along: 15, thread: M3,
     hole_edge_distance: 5.5, dynamic_rating: 2.82, static_rating: 3.48, roll_moment: 0,
     pitch_moment: 0.01305, yaw_moment: 0.01305, pitch_moment_pair: 0.097, yaw_moment_pair: 0.097, mass: 0.01}
  - {model: HR1123, rail: HR1123-rail, form: square, height: 11, width: 13.7, length: 52, body_length: 30,
     clearance: 1, side_offset: 13.5, hole_spacing_across: 0, hole_spacing_along: 15, thread: M3,
     hole_edge_distance: 7, through_hole: 2.55, counterbore_diameter: 5, counterbore_depth: 3,
     dynamic_rating: 4.09, static_rating: 4.93, roll_moment: 0, pitch_moment: 0.0236, yaw_moment: 0.0236,
     pitch_moment_pair: 0.1555, yaw_moment_pair: 0.1555, mass: 0.03}
  - {model: HR1530, rail: HR1530-rail, form: square, height: 15, width: 19.2, length: 69, body_length: 40,
     clearance: 1, side_offset: 19.3, hole_spacing_across: 0, hole_spacing_along: 20, thread: M4,
     hole_edge_distance: 10, through_hole: 3.3, counterbore_diameter: 6.5, counterbore_depth: 3.5,
     dynamic_rating: 7.56, static_rating: 8.77, roll_moment: 0, pitch_moment: 0.056, yaw_moment: 0.056,
     pitch_moment_pair: 0.3665, yaw_moment_pair: 0.3665, mass: 0.08}
  - {model: HR2042, rail: HR2042-rail, form: square, height: 20, width: 26.3, length: 91.6, body_length: 56.6,
     clearance: 1, side_offset: 26.4, hole_spacing_across: 0, hole_spacing_along: 35, thread: M6,
     hole_edge_distance: 13, through_hole: 5.3, counterbore_diameter: 10, counterbore_depth: 5.5,
     dynamic_rating: 17, static_rating: 18.2, roll_moment: 0, pitch_moment: 0.1625, yaw_moment: 0.1625,
     pitch_moment_pair: 1.005, yaw_moment_pair: 1.005, mass: 0.13}
  - {model: HR2042T, rail: HR2042-rail, form: square, height: 20, width: 26.3, length: 110.7,
     body_length: 75.7, clearance: 1, side_offset: 26.4, hole_spacing_across: 0, hole_spacing_along: 50,
     thread: M6, hole_edge_distance: 13, through_hole: 5.3, counterbore_diameter: 10, counterbore_depth: 5.5,
     dynamic_rating: 20.8, static_rating: 24.3, roll_moment: 0, pitch_moment: 0.28, yaw_moment: 0.28,
     pitch_moment_pair: 1.58, yaw_moment_pair: 1.58, mass: 0.26}
  - {model: HR2555, rail: HR2555-rail, form: square, height: 25, width: 33.3, length: 121, body_length: 80,
     clearance: 1, side_offset: 33, hole_spacing_across: 0, hole_spacing_along: 45, thread: M8,
     hole_edge_distance: 16, through_hole: 6.8, counterbore_diameter: 11, counterbore_depth: 7,
     dynamic_rating: 33.2, static_rating: 35.1, roll_moment: 0, pitch_moment: 0.4485, yaw_moment: 0.4485,
     pitch_moment_pair: 2.52, yaw_moment_pair: 2.52, mass: 0.43}
  - {model: HR2555T, rail: HR2555-rail, form: square, height: 25, width: 33.3, length: 146.4,
     body_length: 105.4, clearance: 1, side_offset: 33, hole_spacing_across: 0, hole_spacing_along: 72,
     thread: M8, hole_edge_distance: 16, through_hole: 6.8, counterbore_diameter: 11, counterbore_depth: 7,
     dynamic_rating: 40, static_rating: 45.9, roll_moment: 0, pitch_moment: 0.745, yaw_moment: 0.745,
     pitch_moment_pair: 3.9, yaw_moment_pair: 3.9, mass: 0.5}
  - {model: HR3065, rail: HR3065-rail, form: square, height: 30, width: 40.3, length: 145, body_length: 90,
     clearance: 1, side_offset: 40, hole_spacing_across: 0, hole_spacing_along: 50, thread: M10,
     hole_edge_distance: 19, through_hole: 8.6, counterbore_diameter: 14, counterbore_depth: 9,
     dynamic_rating: 42.6, static_rating: 44.4, roll_moment: 0, pitch_moment: 0.635, yaw_moment: 0.635,
     pitch_moment_pair: 3.855, yaw_moment_pair: 3.855, mass: 0.7}
  - {model: HR3065T, rail: HR3065-rail, form: square, height: 30, width: 40.3, length: 173.5,
     body_length: 118.5, clearance: 1, side_offset: 40, hole_spacing_across: 0, hole_spacing_along: 80,
     thread: M10, hole_edge_distance: 19, through_hole: 8.6, counterbore_diameter: 14, counterbore_depth: 9,
     dynamic_rating: 51.5, static_rating: 58.1, roll_moment: 0, pitch_moment: 1.06, yaw_moment: 1.06,
     pitch_moment_pair: 5.85, yaw_moment_pair: 5.85, mass: 0.9}
  - {model: HR3575, rail: HR3575-rail, form: square, height: 35, width: 44.9, length: 154.8,
     body_length: 103.8, clearance: 1, side_offset: 44.5, hole_spacing_across: 0, hole_spacing_along: 60,
     thread: M12, hole_edge_distance: 21.5, through_hole: 10.5, counterbore_diameter: 18,
     counterbore_depth: 12, dynamic_rating: 53.5, static_rating: 54.8, roll_moment: 0, pitch_moment: 0.875,
     yaw_moment: 0.875, pitch_moment_pair: 5.05, yaw_moment_pair: 5.05, mass: 1.05}
  - {model: HR3575T, rail: HR3575-rail, form: square, height: 35, width: 44.9, length: 182.5,
     body_length: 131.5, clearance: 1, side_offset: 44.5, hole_spacing_across: 0, hole_spacing_along: 92.5,
     thread: M12, hole_edge_distance: 21.5, through_hole: 10.5, counterbore_diameter: 18,
     counterbore_depth: 12, dynamic_rating: 64.4, static_rating: 71.7, roll_moment: 0, pitch_moment: 1.455,
     yaw_moment: 1.455, pitch_moment_pair: 7.6, yaw_moment_pair: 7.6, mass: 1.4}
  - {model: HR4085, rail: HR4085-rail, form: square, height: 40, width: 50.4, length: 177.8,
     body_length: 120.8, clearance: 2, side_offset: 50, hole_spacing_across: 0, hole_spacing_along: 70,
     thread: M14, hole_edge_distance: 24, through_hole: 12.5, counterbore_diameter: 20, counterbore_depth: 13,
     dynamic_rating: 78.8, static_rating: 78.9, roll_moment: 0, pitch_moment: 1.51, yaw_moment: 1.51,
     pitch_moment_pair: 8.3, yaw_moment_pair: 8.3, mass: 1.53}
  - {model: HR4085T, rail: HR4085-rail, form: square, height: 40, width: 50.4, length: 215.9,
     body_length: 158.9, clearance: 2, side_offset: 50, hole_spacing_across: 0, hole_spacing_along: 110,
     thread: M14, hole_edge_distance: 24, through_hole: 12.5, counterbore_diameter: 20, counterbore_depth: 13,
     dynamic_rating: 95.1, static_rating: 103, roll_moment: 0, pitch_moment: 2.51, yaw_moment: 2.51,
     pitch_moment_pair: 12.85, yaw_moment_pair: 12.85, mass: 1.7}
  - {model: HR50105, rail: HR50105-rail, form: square, height: 50, width: 63.4, length: 227, body_length: 150,
     clearance: 2, side_offset: 63, hole_spacing_across: 0, hole_spacing_along: 85, thread: M16,
     hole_edge_distance: 30, through_hole: 14.5, counterbore_diameter: 23, counterbore_depth: 15.5,
     dynamic_rating: 127, static_rating: 123, roll_moment: 0, pitch_moment: 2.945, yaw_moment: 2.945,
     pitch_moment_pair: 16.55, yaw_moment_pair: 16.55, mass: 3.06}
  - {model: HR50105T, rail: HR50105-rail, form: square, height: 50, width: 63.4, length: 274.5,
     body_length: 197.5, clearance: 2, side_offset: 63, hole_spacing_across: 0, hole_spacing_along: 130,
     thread: M16, hole_edge_distance: 30, through_hole: 14.5, counterbore_diameter: 23,
     counterbore_depth: 15.5, dynamic_rating: 153, static_rating: 161, roll_moment: 0, pitch_moment: 4.905,
     yaw_moment: 4.905, pitch_moment_pair: 25.65, yaw_moment_pair: 25.65, mass: 3.5}
  - {model: HR60125, rail: HR60125-rail, form: square, height: 60, width: 74.4, length: 329, body_length: 236,
     clearance: 2, side_offset: 74, hole_spacing_across: 0, hole_spacing_along: 160, thread: M20,
     hole_edge_distance: 35, through_hole: 18, counterbore_diameter: 26, counterbore_depth: 18,
     dynamic_rating: 226, static_rating: 232, roll_moment: 0, pitch_moment: 8, yaw_moment: 8,
     pitch_moment_pair: 44.75, yaw_moment_pair: 44.75, mass: 7.5}
