# THK JR series. Figures from THK's catalog 511RU, pages A1-305 to A1-311, A1-58, A1-60 and A1-72; seals and
# their lengths from A1-458, A1-460 and A1-471 to A1-475. Model-transcribed.
format: 1
vendor: THK
series: JR
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
special_form: structural
units: {force: kN, moment: kN*m, tolerance: um}
load_rule: {smaller_share: 1}
note: >-
  The rail has no holes. It is welded, or held by the clamps JB and the plates JT of its size. The rails'
  names are ours.
ours:
  side_offset: "From the width of the rail's head, which is that of HSR; foot_width is the printed W1."
  clearance: "M less K."
  foot_height: "Our reading of column J1, made without the drawing."
  nipple_length: "Our reading of column E, made without the drawing."
options:
  preload:
    label: Radial clearance
    default: normal
    choices:
      normal: {code: "", text: normal clearance, preload: 0}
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
order_codes:
  set: "{model}{blocks}{seal}+{length}L{jointed}"
order_marks: {jointed: T}
unmarked_ends: standard
relubrication_km: 100  # p. A1-529
relubrication_months: 3
order_advice:  # p. A1-12, A1-16 to A1-24 and A1-455
  orientations: {horizontal: H, inverted: R, wall: K, vertical: V, tilted: T}
  lubricants: {clean room: AFE-CA or AFF grease, vacuum: a fluorinated vacuum grease,
    high temperature: a high-temperature grease, low temperature: AFC grease, high speed: AFA or AFJ grease,
    very short strokes: AFC grease}
rails:
  - {model: JR25, size: 25, width: 23, height: 47, pitch: 0, end_distance: 0, hole_diameter: 0,
     counterbore_diameter: 0, counterbore_depth: 0, mass_per_metre: 4.2, max_length: 2000, foot_width: 48,
     foot_height: 4, radial_clearance: {normal: [0, 30]}}
  - {model: JR35, size: 35, width: 34, height: 54, pitch: 0, end_distance: 0, hole_diameter: 0,
     counterbore_diameter: 0, counterbore_depth: 0, mass_per_metre: 8.6, max_length: 4000, foot_width: 54,
     foot_height: 7, radial_clearance: {normal: [0, 30]}}
  - {model: JR45, size: 45, width: 45, height: 70, pitch: 0, end_distance: 0, hole_diameter: 0,
     counterbore_diameter: 0, counterbore_depth: 0, mass_per_metre: 15.2, max_length: 4000, foot_width: 70,
     foot_height: 8, radial_clearance: {normal: [0, 50]}}
  - {model: JR55, size: 55, width: 53, height: 90, pitch: 0, end_distance: 0, hole_diameter: 0,
     counterbore_diameter: 0, counterbore_depth: 0, mass_per_metre: 18.3, max_length: 4000, foot_width: 93,
     foot_height: 4.8, radial_clearance: {normal: [0, 50]}}
blocks:
  - {model: JR25A, rail: JR25, form: flanged, height: 61, width: 70, length: 83.1, body_length: 59.5,
     clearance: 30.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 27.6, static_rating: 36.4, roll_moment: 0.366,
     pitch_moment: 0.324, yaw_moment: 0.324, pitch_moment_pair: 1.8, yaw_moment_pair: 1.8, mass: 0.59,
     seal_lengths: {UU: 83.1, SS: 83.1, DD: 90.7, ZZ: 89.4, KK: 97}}
  - {model: JR25B, rail: JR25, form: flanged, height: 61, width: 70, length: 83.1, body_length: 59.5,
     clearance: 30.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, nipple_part: B-M6F,
     nipple_length: 12, through_hole: 7, dynamic_rating: 27.6, static_rating: 36.4, roll_moment: 0.366,
     pitch_moment: 0.324, yaw_moment: 0.324, pitch_moment_pair: 1.8, yaw_moment_pair: 1.8, mass: 0.59,
     seal_lengths: {UU: 83.1, SS: 83.1, DD: 90.7, ZZ: 89.4, KK: 97}}
  - {model: JR25R, rail: JR25, form: square, height: 65, width: 48, length: 83.1, body_length: 59.5,
     clearance: 30.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 8, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 27.6, static_rating: 36.4,
     roll_moment: 0.366, pitch_moment: 0.324, yaw_moment: 0.324, pitch_moment_pair: 1.8, yaw_moment_pair: 1.8,
     mass: 0.54, seal_lengths: {UU: 83.1, SS: 83.1, DD: 90.7, ZZ: 89.4, KK: 97}}
  - {model: JR35A, rail: JR35, form: flanged, height: 73, width: 100, length: 113.6, body_length: 80.4,
     clearance: 33, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 53.9, static_rating: 70.2, roll_moment: 1.05,
     pitch_moment: 0.895, yaw_moment: 0.895, pitch_moment_pair: 4.51, yaw_moment_pair: 4.51, mass: 1.6,
     seal_lengths: {UU: 113.6, SS: 113.6, DD: 125.6, ZZ: 122, KK: 134}}
  - {model: JR35B, rail: JR35, form: flanged, height: 73, width: 100, length: 113.6, body_length: 80.4,
     clearance: 33, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, nipple_part: B-M6F,
     nipple_length: 12, through_hole: 9, dynamic_rating: 53.9, static_rating: 70.2, roll_moment: 1.05,
     pitch_moment: 0.895, yaw_moment: 0.895, pitch_moment_pair: 4.51, yaw_moment_pair: 4.51, mass: 1.6,
     seal_lengths: {UU: 113.6, SS: 113.6, DD: 125.6, ZZ: 122, KK: 134}}
  - {model: JR35R, rail: JR35, form: square, height: 80, width: 70, length: 113.6, body_length: 80.4,
     clearance: 32.6, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, nipple_part: B-M6F, nipple_length: 12, dynamic_rating: 53.9, static_rating: 70.2,
     roll_moment: 1.05, pitch_moment: 0.895, yaw_moment: 0.895, pitch_moment_pair: 4.51,
     yaw_moment_pair: 4.51, mass: 1.5, seal_lengths: {UU: 113.6, SS: 113.6, DD: 125.6, ZZ: 122, KK: 134}}
  - {model: JR45A, rail: JR45, form: flanged, height: 92, width: 120, length: 145, body_length: 98,
     clearance: 42, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 82.2, static_rating: 101, roll_moment: 1.94,
     pitch_moment: 1.5, yaw_moment: 1.5, pitch_moment_pair: 8.37, yaw_moment_pair: 8.37, mass: 2.8,
     seal_lengths: {UU: 145, SS: 145, DD: 159, ZZ: 150.8, KK: 164.8}}
  - {model: JR45B, rail: JR45, form: flanged, height: 92, width: 120, length: 145, body_length: 98,
     clearance: 42, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, nipple_part: B-PT1/8,
     nipple_length: 16, through_hole: 11, dynamic_rating: 82.2, static_rating: 101, roll_moment: 1.94,
     pitch_moment: 1.5, yaw_moment: 1.5, pitch_moment_pair: 8.37, yaw_moment_pair: 8.37, mass: 2.8,
     seal_lengths: {UU: 145, SS: 145, DD: 159, ZZ: 150.8, KK: 164.8}}
  - {model: JR45R, rail: JR45, form: square, height: 102, width: 86, length: 145, body_length: 98,
     clearance: 42.6, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 17, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 82.2, static_rating: 101,
     roll_moment: 1.94, pitch_moment: 1.5, yaw_moment: 1.5, pitch_moment_pair: 8.37, yaw_moment_pair: 8.37,
     mass: 2.6, seal_lengths: {UU: 145, SS: 145, DD: 159, ZZ: 150.8, KK: 164.8}}
  - {model: JR55A, rail: JR55, form: flanged, height: 114, width: 140, length: 165, body_length: 118,
     clearance: 57, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 121, static_rating: 146, roll_moment: 3.43,
     pitch_moment: 2.6, yaw_moment: 2.6, pitch_moment_pair: 14.1, yaw_moment_pair: 14.1, mass: 4.5,
     seal_lengths: {UU: 165, SS: 165, DD: 175.4, ZZ: 170.4, KK: 180.8}}
  - {model: JR55B, rail: JR55, form: flanged, height: 114, width: 140, length: 165, body_length: 118,
     clearance: 57, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, nipple_part: B-PT1/8,
     nipple_length: 16, through_hole: 14, dynamic_rating: 121, static_rating: 146, roll_moment: 3.43,
     pitch_moment: 2.6, yaw_moment: 2.6, pitch_moment_pair: 14.1, yaw_moment_pair: 14.1, mass: 4.5,
     seal_lengths: {UU: 165, SS: 165, DD: 175.4, ZZ: 170.4, KK: 180.8}}
  - {model: JR55R, rail: JR55, form: square, height: 124, width: 100, length: 165, body_length: 118,
     clearance: 57, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 18, nipple_part: B-PT1/8, nipple_length: 16, dynamic_rating: 121, static_rating: 146,
     roll_moment: 3.43, pitch_moment: 2.6, yaw_moment: 2.6, pitch_moment_pair: 14.1, yaw_moment_pair: 14.1,
     mass: 4.3, seal_lengths: {UU: 165, SS: 165, DD: 175.4, ZZ: 170.4, KK: 180.8}}
