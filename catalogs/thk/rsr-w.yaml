# THK RSR-W series. Figures from THK's catalog 511RU, pages A1-252 to A1-253 and the general sections.
# Model-transcribed.
format: 1
vendor: THK
series: RSR-W
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
profile: miniature
units: {force: kN, moment: N*m, tolerance: um}
note: >-
  THK publishes no preload forces. The rails' names are ours and are no part of an order code. Seal friction
  is the printed maximum. Friction and the advice on preload come from an older general catalog.
load_rule: {reverse_ratio: [0.78, 0.7], lateral_ratio: [0.78, 0.71], reverse_lateral_weight: 0.99,
  radial_lateral_weight: 0.83}
friction_coefficient: 0.003
ours:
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
  rail_material:
    label: Rail material
    default: stainless
    choices:
      stainless: {code: M, text: stainless steel}
order_codes:
  set: "{blocks}{model}{seal}{preload}+{length}L{accuracy}{jointed}{rail_material}[-{rails}]"
order_marks: {jointed: T}
unmarked_ends: standard
by_size:
  - {rail: {running_parallelism: {normal: {40: 8, 70: 10, 100: 11, 130: 12, 160: 13, 190: 14, 220: 15,
     250: 16, 310: 17, 370: 18, 400: 19, 460: 20, 520: 21, 640: 22, 820: 23, 970: 24, 1150: 25, 1330: 26,
     1510: 27, 2000: 28}, H: {100: 4, 130: 5, 160: 6, 220: 7, 280: 8, 340: 9, 400: 10, 430: 11, 550: 12,
     700: 13, 850: 14, 970: 15, 1150: 16, 1330: 17, 1510: 18, 2000: 19}, P: {70: 1, 190: 2, 400: 3, 670: 4,
     1030: 5, 1420: 6, 1830: 7, 2000: 8}}}}
  - {sizes: [14], rail: {tolerances: {normal: {height: 40, side_offset: 40, height_variation: 30,
     side_offset_variation: 30}, H: {height: 20, side_offset: 25, height_variation: 15,
     side_offset_variation: 20}, P: {height: 10, side_offset: 15, height_variation: 7,
     side_offset_variation: 10}}}}
rails:
  - {model: RSR14W, size: 14, width: 30, height: 9, pitch: 40, end_distance: 15, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 2, max_length: 1800,
     rail_corner_radius: 0.3, block_corner_radius: 0.3, rail_shoulder_height: 3.2, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 10, C1: 6}, level_tolerance: {normal: 60, C1: 20},
     level_tolerance_span: 200, radial_clearance: {normal: [-5, 5], C1: [-10, 0]}}
blocks:
  - {model: RSR14WVM, rail: RSR14W, form: square, height: 15, width: 50, length: 50, body_length: 34.3,
     clearance: 3.5, side_offset: 10, hole_spacing_across: 35, hole_spacing_along: 18, thread: M4,
     thread_depth: 4.5, nipple_part: PB107, nipple_length: 4, dynamic_rating: 6.01, static_rating: 9.08,
     roll_moment: 110, pitch_moment: 43.2, yaw_moment: 38.2, pitch_moment_pair: 233, yaw_moment_pair: 208,
     mass: 0.096, seal_friction: {UU: 1.2}}
