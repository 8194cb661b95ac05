# THK EPF series. Figures from THK's catalog 511RU, pages A1-171 to A1-176, A1-58, A1-60 and A1-85, and the
# table of shoulders. Model-transcribed.
format: 1
vendor: THK
series: EPF
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
special_form: limited-stroke
units: {force: kN, moment: N*m, tolerance: um}
load_rule: {smaller_share: 1}
profile: miniature
bolt_torques: {M2: {steel: 0.588, cast iron: 0.392, aluminium: 0.294}, M3: {steel: 1.96, cast iron: 1.27,
  aluminium: 0.98}}
note: >-
  The balls do not circulate, and their cage can creep. Ask THK before use in a vertical axis, under high
  moments or with hard ramps. The rails' names are ours.
ours:
  clearance: "Our reading of H3 in the table of shoulders."
options:
  accuracy:
    label: Accuracy
    default: normal
    choices:
      normal: {code: "", text: normal}
      H: {text: high}
      P: {text: precision}
order_codes:
  set: "{model}{stroke}+{length}L{accuracy}M"
unmarked_ends: standard
relubrication_km: 100  # p. A1-529
relubrication_months: 3
order_advice:  # p. A1-12, A1-16 to A1-24 and A1-455
  orientations: {horizontal: H, inverted: R, wall: K, vertical: V, tilted: T}
  lubricants: {clean room: AFE-CA or AFF grease, vacuum: a fluorinated vacuum grease,
    high temperature: a high-temperature grease, low temperature: AFC grease, high speed: AFA or AFJ grease,
    very short strokes: AFC grease}
rails:
  - {model: EPF7-rail, size: 7, width: 7, height: 5, pitch: 15, end_distance: 5, hole_diameter: 2.4,
     counterbore_diameter: 4.2, counterbore_depth: 2.6, mass_per_metre: 0.23, standard_length: 55}
  - {model: EPF9-rail, size: 9, width: 9, height: 5, pitch: 20, end_distance: 7.5, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 3.3, mass_per_metre: 0.29, standard_length: 75}
  - {model: EPF12-rail, size: 12, width: 12, height: 6.75, pitch: 25, end_distance: 10, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 3.8, mass_per_metre: 0.55, standard_length: 95}
  - {model: EPF15-rail, size: 15, width: 15, height: 9, pitch: 40, end_distance: 15, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4, mass_per_metre: 0.94, standard_length: 110}
blocks:
  - {model: EPF7M, rail: EPF7-rail, form: square, height: 8, width: 17, length: 31.6, body_length: 29.6,
     clearance: 1.5, side_offset: 5, hole_spacing_across: 12, hole_spacing_along: 13, thread: M2,
     thread_depth: 2.3, center_hole: 5, max_stroke: 16, code_fields: {stroke: "16"}, dynamic_rating: 0.9,
     static_rating: 1.6, roll_moment: 5.26, pitch_moment: 5.08, yaw_moment: 5.08, mass: 0.019}
  - {model: EPF9M, rail: EPF9-rail, form: square, height: 10, width: 20, length: 37.8, body_length: 35.8,
     clearance: 1.5, side_offset: 5.5, hole_spacing_across: 15, hole_spacing_along: 16, thread: M3,
     thread_depth: 2.8, center_hole: 7, max_stroke: 21, code_fields: {stroke: "21"}, dynamic_rating: 1,
     static_rating: 1.87, roll_moment: 7.89, pitch_moment: 6.81, yaw_moment: 6.81, mass: 0.036}
  - {model: EPF12M, rail: EPF12-rail, form: square, height: 13, width: 27, length: 43.7, body_length: 41.7,
     clearance: 2, side_offset: 7.5, hole_spacing_across: 20, hole_spacing_along: 20, thread: M3,
     thread_depth: 3.2, center_hole: 7, max_stroke: 27, code_fields: {stroke: "27"}, dynamic_rating: 2.26,
     static_rating: 3.71, roll_moment: 20.8, pitch_moment: 15.5, yaw_moment: 15.5, mass: 0.074}
  - {model: EPF15M, rail: EPF15-rail, form: square, height: 16, width: 32, length: 56.5, body_length: 54.5,
     clearance: 3, side_offset: 8.5, hole_spacing_across: 25, hole_spacing_along: 25, thread: M3,
     thread_depth: 3.5, center_hole: 7, max_stroke: 34, code_fields: {stroke: "34"}, dynamic_rating: 3.71,
     static_rating: 5.88, roll_moment: 41.3, pitch_moment: 33, yaw_moment: 33, mass: 0.136}
