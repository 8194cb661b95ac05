# THK MX series. Figures from THK's catalog 511RU, pages A1-299 to A1-302, A1-58, A1-60 and A1-71; seals and
# their lengths from A1-458, A1-460 and A1-471 to A1-475. Model-transcribed.
format: 1
vendor: THK
series: MX
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
special_form: crossed
units: {force: kN, moment: N*m, tolerance: um, torque: N*cm}
load_rule: {smaller_share: 1}
profile: miniature
note: >-
  The height is that from the base of one rail to the base of the other. THK publishes no preload forces.
  Tapped rails are not offered here. Page A1-302 gives 480 mm as the longest rail of both sizes; we keep the
  shorter ones of the table. The rails' names are ours.
ours:
  roll_moment: "The lower of M0 and MB, for roll and for pitch, since the roll of one rail is the pitch of the
    other."
  side_offset: "Half of the block's width less the rail's."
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
      P: {text: precision}
  seal:
    label: Seals
    default: UU
    choices:
      none: {code: "", text: no seals}
      UU: {text: end seals}
order_codes:
  set: "{blocks}{model}{seal}{preload}+{length}/{second_length}L{accuracy}{jointed}M"
order_marks: {jointed: T}
unmarked_ends: standard
bolt_torques:  # p. B1-101, for hexagon socket bolts
  M2: {steel: 58.8, cast iron: 39.2, aluminium: 29.4}
  M3: {steel: 196, cast iron: 127, aluminium: 98}
relubrication_km: 100  # p. A1-529
relubrication_months: 3
order_advice:  # p. A1-12, A1-16 to A1-24 and A1-455
  orientations: {horizontal: H, inverted: R, wall: K, vertical: V, tilted: T}
  lubricants: {clean room: AFE-CA or AFF grease, vacuum: a fluorinated vacuum grease,
    high temperature: a high-temperature grease, low temperature: AFC grease, high speed: AFA or AFJ grease,
    very short strokes: AFC grease}
rails:
  - {model: MX5-rail, size: 5, width: 5, height: 4, pitch: 15, end_distance: 5, hole_diameter: 2.4,
     counterbore_diameter: 3.5, counterbore_depth: 1, mass_per_metre: 0.14, max_length: 200}
  - {model: MX7W-rail, size: 7, width: 14, height: 5.2, pitch: 30, end_distance: 10, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 3.2, mass_per_metre: 0.51, max_length: 400}
blocks:
  - {model: MX5M, rail: MX5-rail, form: square, height: 10, width: 15.2, length: 23.3, body_length: 15.2,
     clearance: 1.5, side_offset: 5.1, hole_spacing_across: 0, dynamic_rating: 0.59, static_rating: 1.1,
     roll_moment: 2.57, pitch_moment: 2.57, yaw_moment: 2.57, mass: 0.01}
  - {model: MX7WM, rail: MX7W-rail, form: square, height: 14.5, width: 30.2, length: 40.8, body_length: 30.2,
     clearance: 2, side_offset: 8.1, hole_spacing_across: 0, dynamic_rating: 2.04, static_rating: 3.21,
     roll_moment: 14.7, pitch_moment: 14.7, yaw_moment: 14.7, mass: 0.051}
