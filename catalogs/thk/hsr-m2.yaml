# THK HSR-M2 series. Figures from THK's catalog 511RU, pages A1-372 to A1-373 and the general sections.
# Model-transcribed.
format: 1
vendor: THK
series: HSR-M2
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
profile: standard
unhardened_steel: true
units: {force: kN, moment: N*m, tolerance: um}
note: >-
  THK publishes no preload forces. The rails' names are ours and are no part of an order code. Seal friction
  is the printed maximum. Friction and the advice on preload come from an older general catalog.
load_rule: {smaller_share: 1}
friction_coefficient: 0.003
ours:
  nipple_length: "Our reading of column E, made without the drawing."
  unhardened_steel: "Sold as highly resistant to corrosion, with a seventh of the C0 of HSR."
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
      SP: {text: super precision}
      UP: {text: ultra precision}
  seal:
    label: Seals
    default: UU
    choices:
      none: {code: "", text: no seals}
      UU: {text: end seals}
      SS: {text: "end, side and any inner seals"}
  block_end_plate:
    label: End plates
    default: resin
    choices:
      resin: {code: "", text: resin end plates}
      stainless: {code: I, text: stainless steel end plates}
order_codes:
  set: "{model}{blocks}{seal}{preload}{block_end_plate}+{length}L{accuracy}{jointed}[-{rails}]"
order_marks: {jointed: T}
unmarked_ends: standard
by_size:
  - {rail: {running_parallelism: {normal: {200: 5, 250: 6, 315: 7, 400: 8, 500: 9, 630: 11, 800: 12, 1000: 13,
     1250: 15, 1600: 16, 2000: 18, 2500: 20, 3090: 21}, H: {125: 3, 200: 3.5, 250: 4, 315: 4.5, 400: 5,
     500: 6, 630: 7, 800: 8.5, 1000: 9, 1250: 11, 1600: 12, 2000: 13, 2500: 14, 3090: 16}, P: {200: 2,
     250: 2.5, 315: 3, 400: 3.5, 500: 4.5, 630: 5, 800: 6, 1000: 6.5, 1250: 7.5, 1600: 8, 2000: 8.5,
     2500: 9.5, 3090: 11}, SP: {315: 1.5, 400: 2, 500: 2.5, 630: 3, 800: 3.5, 1000: 4, 1250: 4.5, 1600: 5,
     2000: 5.5, 2500: 6, 3090: 6.5}, UP: {315: 1, 500: 1.5, 800: 2, 1000: 2.5, 1250: 3, 1600: 4, 2000: 4.5,
     2500: 5, 3090: 5.5}}}}
  - {sizes: [15, 20], rail: {tolerances: {normal: {height: 70, side_offset: 60, height_variation: 20,
     side_offset_variation: 20}, H: {height: 30, side_offset: 30, height_variation: 10,
     side_offset_variation: 10}, P: {height: [-30, 0], side_offset: [-20, 0], height_variation: 6,
     side_offset_variation: 6}, SP: {height: [-15, 0], side_offset: [-15, 0], height_variation: 4,
     side_offset_variation: 4}, UP: {height: [-8, 0], side_offset: [-8, 0], height_variation: 3,
     side_offset_variation: 3}}}}
  - {sizes: [25], rail: {tolerances: {normal: {height: 80, side_offset: 70, height_variation: 20,
     side_offset_variation: 25}, H: {height: 40, side_offset: 30, height_variation: 15,
     side_offset_variation: 15}, P: {height: [-40, 0], side_offset: [-30, 0], height_variation: 7,
     side_offset_variation: 7}, SP: {height: [-20, 0], side_offset: [-15, 0], height_variation: 5,
     side_offset_variation: 5}, UP: {height: [-10, 0], side_offset: [-10, 0], height_variation: 3,
     side_offset_variation: 3}}}}
rails:
  - {model: HSR15M2, size: 15, width: 15, height: 15, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.5, max_length: 1000,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 3, block_shoulder_height: 4,
     parallelism_tolerance: {normal: 25, C1: 18}, level_tolerance: {normal: 130, C1: 85},
     level_tolerance_span: 500, radial_clearance: {normal: [-4, 2], C1: [-12, -4]}}
  - {model: HSR20M2, size: 20, width: 20, height: 18, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.3, max_length: 1000,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 3.5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 25, C1: 20}, level_tolerance: {normal: 130, C1: 85},
     level_tolerance_span: 500, radial_clearance: {normal: [-5, 2], C1: [-14, -5]}}
  - {model: HSR25M2, size: 25, width: 23, height: 22, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3.3, max_length: 1000,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 30, C1: 22}, level_tolerance: {normal: 130, C1: 85},
     level_tolerance_span: 500, radial_clearance: {normal: [-6, 3], C1: [-16, -6]}}
blocks:
  - {model: HSR15M2A, rail: HSR15M2, form: flanged, height: 24, width: 47, length: 56.6, body_length: 38.8,
     clearance: 4.7, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     nipple_part: PB1021B, nipple_length: 5.5, dynamic_rating: 2.33, static_rating: 2.03, roll_moment: 10.8,
     pitch_moment: 12.3, yaw_moment: 12.3, pitch_moment_pair: 70.3, yaw_moment_pair: 70.3, mass: 0.2,
     seal_friction: {UU: 2}}
  - {model: HSR20M2A, rail: HSR20M2, form: flanged, height: 30, width: 63, length: 74, body_length: 50.8,
     clearance: 4, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 3.86, static_rating: 3.57, roll_moment: 26.5,
     pitch_moment: 29, yaw_moment: 29, pitch_moment_pair: 160, yaw_moment_pair: 160, mass: 0.35,
     seal_friction: {UU: 2.5}}
  - {model: HSR25M2A, rail: HSR25M2, form: flanged, height: 36, width: 70, length: 83.1, body_length: 59.5,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 5.57, static_rating: 5.16, roll_moment: 45.1,
     pitch_moment: 46.9, yaw_moment: 46.9, pitch_moment_pair: 261, yaw_moment_pair: 261, mass: 0.59,
     seal_friction: {UU: 3.9}}
