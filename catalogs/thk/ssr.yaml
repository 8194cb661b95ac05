# THK SSR series. Dimensions, ratings and masses from THK's catalog 511RU, pages A1-108 to A1-112; the rest
# from an older THK general catalog. Model-transcribed.
format: 1
vendor: THK
series: SSR
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: "N", moment: N*m}
note: >-
  End distances, the load rule, friction, the classes and the order code come from a THK general catalog that
  is older than the tables. THK publishes no preload forces. The source does not list seals or the lubricator
  by size. The rails' names are ours and are no part of an order code. Stainless steel is offered in the sizes
  for which the tables give a stainless rail length. Codes in circulation, such as SSR15XW1UU+340LY, have a Y
  that the source does not explain: confirm the rail's hole diameter when ordering.
load_rule: {reverse_ratio: [0.50, 0.50], lateral_ratio: [0.53, 0.43], reverse_lateral_weight: 1.155}
friction_coefficient: 0.003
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
      P: {text: precision}
      SP: {text: super precision}
      UP: {text: ultra precision}
  seal:
    label: Seals
    default: UU
    choices:
      none: {code: "", text: no seals}
      UU: {text: with seals}
      SS: {text: seal option SS}
  lubricator:
    label: Lubricator
    default: none
    choices:
      none: {code: "", text: no lubricator}
      QZ: {text: QZ lubricator, lengthens_block: true}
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
  - {when: {size: [35]}, allow: {block_material: [steel], rail_material: [steel]}}
order_codes:
  set: "{model}{blocks}{lubricator}{seal}{preload}{block_material}\
    +{length}L{accuracy}{jointed}{rail_material}[-{rails}]"
order_marks: {jointed: T}
rails:
  - {model: SSR15, size: 15, width: 15, height: 12.5, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.2, max_length: 3000,
     max_length_with: {rail_material=stainless: 1240}}
  - {model: SSR20, size: 20, width: 20, height: 15.5, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.1, max_length: 3000,
     max_length_with: {rail_material=stainless: 1480}}
  - {model: SSR25, size: 25, width: 23, height: 18, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 2.7, max_length: 3000,
     max_length_with: {rail_material=stainless: 2020}}
  - {model: SSR30, size: 30, width: 28, height: 23, pitch: 80, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 4.3, max_length: 3000,
     max_length_with: {rail_material=stainless: 2520}}
  - {model: SSR35, size: 35, width: 34, height: 27.5, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.4, max_length: 3000}
blocks:
  - {model: SSR15XW, rail: SSR15, form: square, height: 24, width: 34, length: 56.9, body_length: 39.9,
     clearance: 4.5, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 7, dynamic_rating: 14700, static_rating: 16500, roll_moment: 96.2, pitch_moment: 79.2,
     yaw_moment: 48.6, pitch_moment_pair: 440, yaw_moment_pair: 274, mass: 0.15}
  - {model: SSR20XW, rail: SSR20, form: square, height: 28, width: 42, length: 66.5, body_length: 46.6,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, hole_spacing_along: 32, thread: M5,
     thread_depth: 8, dynamic_rating: 19600, static_rating: 23400, roll_moment: 180, pitch_moment: 138,
     yaw_moment: 84.7, pitch_moment_pair: 723, yaw_moment_pair: 448, mass: 0.25}
  - {model: SSR25XW, rail: SSR25, form: square, height: 33, width: 48, length: 83, body_length: 59.8,
     clearance: 6.8, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 9, dynamic_rating: 31500, static_rating: 36400, roll_moment: 330, pitch_moment: 258,
     yaw_moment: 158, pitch_moment_pair: 1420, yaw_moment_pair: 884, mass: 0.4}
  - {model: SSR30XW, rail: SSR30, form: square, height: 42, width: 60, length: 97, body_length: 70.7,
     clearance: 9.5, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 12, dynamic_rating: 46500, static_rating: 52700, roll_moment: 571, pitch_moment: 446,
     yaw_moment: 274, pitch_moment_pair: 2400, yaw_moment_pair: 1490, mass: 0.8}
  - {model: SSR35XW, rail: SSR35, form: square, height: 48, width: 70, length: 110.9, body_length: 80.5,
     clearance: 11.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, dynamic_rating: 64600, static_rating: 71600, roll_moment: 936, pitch_moment: 711,
     yaw_moment: 437, pitch_moment_pair: 3720, yaw_moment_pair: 2310, mass: 1.1}
  - {model: SSR15XV, rail: SSR15, form: square, height: 24, width: 34, length: 40.3, body_length: 23.3,
     clearance: 4.5, side_offset: 9.5, hole_spacing_across: 26, thread: M4, thread_depth: 7,
     dynamic_rating: 9100, static_rating: 9700, roll_moment: 56.2, pitch_moment: 30.3, yaw_moment: 18.9,
     pitch_moment_pair: 192, yaw_moment_pair: 122, mass: 0.08}
  - {model: SSR20XV, rail: SSR20, form: square, height: 28, width: 42, length: 47.7, body_length: 27.8,
     clearance: 6, side_offset: 11, hole_spacing_across: 32, thread: M5, thread_depth: 8,
     dynamic_rating: 13400, static_rating: 14400, roll_moment: 111, pitch_moment: 52.3, yaw_moment: 32.6,
     pitch_moment_pair: 336, yaw_moment_pair: 213, mass: 0.14}
  - {model: SSR25XV, rail: SSR25, form: square, height: 33, width: 48, length: 60, body_length: 36.8,
     clearance: 6.8, side_offset: 12.5, hole_spacing_across: 35, thread: M6, thread_depth: 9,
     dynamic_rating: 21700, static_rating: 22500, roll_moment: 204, pitch_moment: 104, yaw_moment: 65.2,
     pitch_moment_pair: 661, yaw_moment_pair: 419, mass: 0.23}
  - {model: SSR15XTB, rail: SSR15, form: flanged, height: 24, width: 52, length: 56.9, body_length: 39.9,
     clearance: 4.5, side_offset: 18.5, hole_spacing_across: 41, hole_spacing_along: 26, through_hole: 4.5,
     dynamic_rating: 14700, static_rating: 16500, roll_moment: 96.2, pitch_moment: 79.2, yaw_moment: 48.6,
     pitch_moment_pair: 440, yaw_moment_pair: 274, mass: 0.19}
  - {model: SSR20XTB, rail: SSR20, form: flanged, height: 28, width: 59, length: 66.5, body_length: 46.6,
     clearance: 6, side_offset: 19.5, hole_spacing_across: 49, hole_spacing_along: 32, through_hole: 5.5,
     dynamic_rating: 19600, static_rating: 23400, roll_moment: 180, pitch_moment: 138, yaw_moment: 84.7,
     pitch_moment_pair: 723, yaw_moment_pair: 448, mass: 0.31}
  - {model: SSR25XTB, rail: SSR25, form: flanged, height: 33, width: 73, length: 83, body_length: 59.8,
     clearance: 6.8, side_offset: 25, hole_spacing_across: 60, hole_spacing_along: 35, through_hole: 7,
     dynamic_rating: 31500, static_rating: 36400, roll_moment: 330, pitch_moment: 258, yaw_moment: 158,
     pitch_moment_pair: 1420, yaw_moment_pair: 884, mass: 0.53}
