# THK NSR-TBC series. Figures from THK's catalog 511RU, pages A1-329 to A1-332, A1-58 and A1-60; seals and
# their lengths from A1-458, A1-460 and A1-471 to A1-475. Model-transcribed.
format: 1
vendor: THK
series: NSR-TBC
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
special_form: self-aligning
units: {force: kN, moment: kN*m, tolerance: um, torque: N*cm}
load_rule: {reverse_ratio: [0.62, 0.5], lateral_ratio: [0.56, 0.43], reverse_lateral_weight: 1.155}
note: >-
  A block takes no roll, and pitch and yaw are rated only for two in contact. THK publishes no preload forces.
  The rails' names are ours.
ours:
  body_length: "Not printed. The length less 1 mm at each end."
  flange_thickness: "Our reading of column T, made without the drawing."
options:
  preload:
    label: Radial clearance
    default: normal
    choices:
      normal: {code: "", text: normal clearance, preload: 0}
      C1: {text: light preload}
      C0: {text: medium preload}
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
restrictions:
  - {when: {size: [20, 25, 30], seal: [SS]}, note: "THK's table of options has SS for this size, but its table
     of lengths has not. Ask THK before you order.", source: "p. A1-460; p. A1-473 to A1-475"}
order_codes:
  set: "{model}{blocks}{seal}{preload}+{length}L{accuracy}{jointed}[-{rails}]"
order_marks: {jointed: T}
unmarked_ends: standard
bolt_torques:  # p. B1-101, for hexagon socket bolts
  M5: {steel: 882, cast iron: 588, aluminium: 441}
  M6: {steel: 1370, cast iron: 921, aluminium: 686}
  M8: {steel: 3040, cast iron: 2010, aluminium: 1470}
  M10: {steel: 6760, cast iron: 4510, aluminium: 3330}
  M12: {steel: 11800, cast iron: 7840, aluminium: 5880}
relubrication_km: 100  # p. A1-529
relubrication_months: 3
order_advice:  # p. A1-12, A1-16 to A1-24 and A1-455
  orientations: {horizontal: H, inverted: R, wall: K, vertical: V, tilted: T}
  lubricants: {clean room: AFE-CA or AFF grease, vacuum: a fluorinated vacuum grease,
    high temperature: a high-temperature grease, low temperature: AFC grease, high speed: AFA or AFJ grease,
    very short strokes: AFC grease}
  master_rail_mark: KB
  unmarked_accuracy: [normal]
rails:
  - {model: NSR20, size: 20, width: 23, height: 23, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 3.1, max_length: 2200}
  - {model: NSR25, size: 25, width: 28, height: 28, pitch: 80, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 4.7, max_length: 3000}
  - {model: NSR30, size: 30, width: 34, height: 34.5, pitch: 80, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 7.2, max_length: 3000}
  - {model: NSR40, size: 40, width: 45, height: 44.5, pitch: 105, end_distance: 22.5, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 12.2, max_length: 3000}
  - {model: NSR50, size: 50, width: 48, height: 47.5, pitch: 120, end_distance: 30, hole_diameter: 11,
     counterbore_diameter: 17.5, counterbore_depth: 14, mass_per_metre: 14.3, max_length: 3000}
  - {model: NSR70, size: 70, width: 63, height: 62, pitch: 150, end_distance: 35, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 27.6, max_length: 3000}
blocks:
  - {model: NSR20TBC, rail: NSR20, form: flanged, height: 40, width: 70, length: 67, body_length: 65,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 55, hole_spacing_along: 50, nipple_part: A-M6F,
     through_hole: 6.6, flange_thickness: 8, dynamic_rating: 9.41, static_rating: 18.6, roll_moment: 0,
     pitch_moment: 0, yaw_moment: 0, pitch_moment_pair: 0.31, yaw_moment_pair: 0.27, mass: 0.62}
  - {model: NSR25TBC, rail: NSR25, form: flanged, height: 50, width: 90, length: 78, body_length: 76,
     clearance: 6.5, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 60, nipple_part: A-M6F,
     through_hole: 9, flange_thickness: 10, dynamic_rating: 14.9, static_rating: 26.7, roll_moment: 0,
     pitch_moment: 0, yaw_moment: 0, pitch_moment_pair: 0.53, yaw_moment_pair: 0.46, mass: 1.13}
  - {model: NSR30TBC, rail: NSR30, form: flanged, height: 60, width: 100, length: 90, body_length: 88,
     clearance: 9, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 72, nipple_part: A-M6F,
     through_hole: 9, flange_thickness: 12, dynamic_rating: 22.5, static_rating: 38.3, roll_moment: 0,
     pitch_moment: 0, yaw_moment: 0, pitch_moment_pair: 0.85, yaw_moment_pair: 0.74, mass: 1.8}
  - {model: NSR40TBC, rail: NSR40, form: flanged, height: 75, width: 120, length: 110, body_length: 108,
     clearance: 10.5, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, nipple_part: A-M6F,
     through_hole: 11, flange_thickness: 13, dynamic_rating: 37.1, static_rating: 62.2, roll_moment: 0,
     pitch_moment: 0, yaw_moment: 0, pitch_moment_pair: 1.7, yaw_moment_pair: 1.5, mass: 3.5}
  - {model: NSR50TBC, rail: NSR50, form: flanged, height: 82, width: 140, length: 123, body_length: 121,
     clearance: 8, side_offset: 46, hole_spacing_across: 116, hole_spacing_along: 95, nipple_part: A-PT1/8,
     through_hole: 14, flange_thickness: 15, dynamic_rating: 55.1, static_rating: 87.4, roll_moment: 0,
     pitch_moment: 0, yaw_moment: 0, pitch_moment_pair: 2.7, yaw_moment_pair: 2.4, mass: 5.2}
  - {model: NSR70TBC, rail: NSR70, form: flanged, height: 105, width: 175, length: 150, body_length: 148,
     clearance: 9.5, side_offset: 56, hole_spacing_across: 150, hole_spacing_along: 110, nipple_part: A-PT1/8,
     through_hole: 14, flange_thickness: 18, dynamic_rating: 90.8, static_rating: 152, roll_moment: 0,
     pitch_moment: 0, yaw_moment: 0, pitch_moment_pair: 4.9, yaw_moment_pair: 4.9, mass: 9.4,
     ours: {pitch_moment_pair: "The yaw rating. The printed 9.8 is twice that, where the other sizes have 1.15
     times."}}
