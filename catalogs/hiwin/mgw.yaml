# HIWIN MGW series. Figures from HIWIN's linear guideway catalog G99TE20-1808, page 86, model-transcribed.
format: 1
vendor: HIWIN
series: MGW
edition: HIWIN G99TE20-1808
rolling_element: ball
rating_basis_km: 50
profile: miniature
units: {force: "N", moment: N*m}
load_rule: {smaller_share: 0.5}
ours:
  nipple: "Our reading of column Gn, made without the drawing, where it is a thread."
  nipple_length: "Our reading of column G, made without the drawing."
  order_marks: "The source has E for a special rail. We write it for end distances that are not standard."
  options: "The source gives the code RC without a description; its label is ours."
  order_codes: "The source shows MGN codes only; MGW and its rail, MGWR, are spelled alike."
options:
  preload:
    label: Preload
    default: Z0
    choices:
      ZF: {text: clearance, preload: 0}
      Z0: {text: no preload, preload: 0}
      Z1: {text: "preload 0.02 C", preload: 0.02}
  accuracy:
    label: Accuracy
    default: C
    choices: {C: {text: class C}, H: {text: class H}, P: {text: class P}}
  seal:
    label: Seals
    default: standard
    choices: {standard: {code: "", text: standard seals}, U: {text: with bottom seals}}
  material:
    label: Material
    default: stainless
    choices: {stainless: {code: M, text: stainless steel}, carbon: {code: "", text: carbon steel}}
  cap:
    label: Hole caps
    default: standard
    choices: {standard: {code: "", text: without option RC}, RC: {text: option RC}}
restrictions:
  - {when: {accuracy: [H, P]}, allow: {preload: [Z0, Z1]}}
  - {when: {size: [7]}, allow: {seal: [standard]}}
order_codes:
  set: "{model}{blocks}R{length}{special_ends}{preload}{accuracy}{material}{rails}[+{seal/cap}]"
  block: "{model}{preload}{accuracy}{material}[+{seal}]"
  rail: "{rail}R{length}{special_ends}{accuracy}{material}[+{cap}]"
order_marks: {special_ends: E}
rails:
  - {model: MGWR7, size: 7, width: 14, height: 5.2, pitch: 30, end_distance: 10, min_end_distance: 6,
     max_end_distance: 15, hole_diameter: 3.5, counterbore_diameter: 6, counterbore_depth: 3.2, bolt: M3x6,
     mass_per_metre: 0.51, max_length: 600, max_length_with: {material=carbon: 2000}}
  - {model: MGWR9, size: 9, width: 18, height: 7, pitch: 30, end_distance: 10, min_end_distance: 6,
     max_end_distance: 15, hole_diameter: 3.5, counterbore_diameter: 6, counterbore_depth: 4.5, bolt: M3x8,
     mass_per_metre: 0.91, max_length: 2000}
  - {model: MGWR12, size: 12, width: 24, height: 8.5, pitch: 40, end_distance: 15, min_end_distance: 8,
     max_end_distance: 20, hole_diameter: 4.5, counterbore_diameter: 8, counterbore_depth: 4.5, bolt: M4x8,
     mass_per_metre: 1.49, max_length: 2000}
  - {model: MGWR15, size: 15, width: 42, height: 9.5, pitch: 40, end_distance: 15, min_end_distance: 8,
     max_end_distance: 20, hole_diameter: 4.5, counterbore_diameter: 8, counterbore_depth: 4.5,
     hole_row_spacing: 23, bolt: M4x10, mass_per_metre: 2.86, max_length: 2000}
blocks:
  - {model: MGW7C, rail: MGWR7, form: square, height: 9, width: 25, length: 31.2, body_length: 21,
     clearance: 1.9, side_offset: 5.5, hole_spacing_across: 19, hole_spacing_along: 10, thread: M3,
     thread_depth: 3, dynamic_rating: 1370, static_rating: 2060, roll_moment: 15.7, pitch_moment: 7.14,
     yaw_moment: 7.14, mass: 0.020}
  - {model: MGW7H, rail: MGWR7, form: square, height: 9, width: 25, length: 41, body_length: 30.8,
     clearance: 1.9, side_offset: 5.5, hole_spacing_across: 19, hole_spacing_along: 19, thread: M3,
     thread_depth: 3, dynamic_rating: 1770, static_rating: 3140, roll_moment: 23.45, pitch_moment: 15.53,
     yaw_moment: 15.53, mass: 0.029}
  - {model: MGW9C, rail: MGWR9, form: square, height: 12, width: 30, length: 39.3, body_length: 27.5,
     clearance: 2.9, side_offset: 6, hole_spacing_across: 21, hole_spacing_along: 12, thread: M3,
     thread_depth: 3, dynamic_rating: 2750, static_rating: 4120, roll_moment: 40.12, pitch_moment: 18.96,
     yaw_moment: 18.96, mass: 0.040}
  - {model: MGW9H, rail: MGWR9, form: square, height: 12, width: 30, length: 50.7, body_length: 38.5,
     clearance: 2.9, side_offset: 6, hole_spacing_across: 23, hole_spacing_along: 24, thread: M3,
     thread_depth: 3, dynamic_rating: 3430, static_rating: 5890, roll_moment: 54.54, pitch_moment: 34,
     yaw_moment: 34, mass: 0.057}
  - {model: MGW12C, rail: MGWR12, form: square, height: 14, width: 40, length: 46.1, body_length: 31.3,
     clearance: 3.4, side_offset: 8, hole_spacing_across: 28, hole_spacing_along: 15, thread: M3,
     thread_depth: 3.6, dynamic_rating: 3920, static_rating: 5590, roll_moment: 70.34, pitch_moment: 27.8,
     yaw_moment: 27.8, mass: 0.071}
  - {model: MGW12H, rail: MGWR12, form: square, height: 14, width: 40, length: 60.4, body_length: 45.6,
     clearance: 3.4, side_offset: 8, hole_spacing_across: 28, hole_spacing_along: 28, thread: M3,
     thread_depth: 3.6, dynamic_rating: 5100, static_rating: 8240, roll_moment: 102.7, pitch_moment: 57.37,
     yaw_moment: 57.37, mass: 0.103}
  - {model: MGW15C, rail: MGWR15, form: square, height: 16, width: 60, length: 54.8, body_length: 38,
     clearance: 3.4, side_offset: 9, hole_spacing_across: 45, hole_spacing_along: 20, thread: M4,
     thread_depth: 4.2, nipple: M3, nipple_length: 5.2, dynamic_rating: 6770, static_rating: 9220,
     roll_moment: 199.34, pitch_moment: 56.66, yaw_moment: 56.66, mass: 0.143}
  - {model: MGW15H, rail: MGWR15, form: square, height: 16, width: 60, length: 73.8, body_length: 57,
     clearance: 3.4, side_offset: 9, hole_spacing_across: 45, hole_spacing_along: 35, thread: M4,
     thread_depth: 4.2, nipple: M3, nipple_length: 5.2, dynamic_rating: 8930, static_rating: 13380,
     roll_moment: 299.01, pitch_moment: 122.6, yaw_moment: 122.6, mass: 0.215}
