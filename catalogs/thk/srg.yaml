# THK SRG series. Dimensions, ratings and masses from THK's catalog 511RU, pages A1-402 to A1-410; the rest
# from an older THK general catalog. Model-transcribed.
format: 1
vendor: THK
series: SRG
edition: THK 511RU
rolling_element: roller
rating_basis_km: 100
profile: standard
units: {force: "N", moment: N*m}
note: >-
  End distances, the load rule, friction, the classes and the order code come from a THK general catalog that
  is older than the tables. THK publishes no preload forces. The source does not list seals or the lubricator
  by size. The rails' names are ours and are no part of an order code.
load_rule: {smaller_share: 1}
friction_coefficient: 0.002
ours:
  middle_hole_spacing: "Our reading of column C2, made without the drawing."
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
    default: P
    choices:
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
order_codes:
  set: "{model}{blocks}{lubricator}{seal}{preload}+{length}L{accuracy}{jointed}[-{rails}]"
order_marks: {jointed: T}
rails:
  - {model: SRG15, size: 15, width: 15, height: 15.5, pitch: 30, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.58, max_length: 3000}
  - {model: SRG20, size: 20, width: 20, height: 20, pitch: 30, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.58, max_length: 3000}
  - {model: SRG25, size: 25, width: 23, height: 23, pitch: 30, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3.6, max_length: 3000}
  - {model: SRG30, size: 30, width: 28, height: 26, pitch: 40, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 4.4, max_length: 3000}
  - {model: SRG35, size: 35, width: 34, height: 30, pitch: 40, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.9, max_length: 3000}
  - {model: SRG45, size: 45, width: 45, height: 37, pitch: 52.5, end_distance: 22.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 11.6, max_length: 3090}
  - {model: SRG55, size: 55, width: 53, height: 43, pitch: 60, end_distance: 30, hole_diameter: 16,
     counterbore_diameter: 23, counterbore_depth: 20, mass_per_metre: 15.8, max_length: 3060}
  - {model: SRG65, size: 65, width: 63, height: 54, pitch: 75, end_distance: 35, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 23.7, max_length: 3000}
blocks:
  - {model: SRG15A, rail: SRG15, form: flanged, height: 24, width: 47, length: 69.2, body_length: 45,
     clearance: 4, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, middle_hole_spacing: 26,
     thread: M5, thread_depth: 7.5, dynamic_rating: 11300, static_rating: 25800, roll_moment: 240,
     pitch_moment: 210, yaw_moment: 210, pitch_moment_pair: 1240, yaw_moment_pair: 1240, mass: 0.20,
     ours: {thread_depth: "The lesser of the two printed depths, 8 and 7.5."},
     note: "The table gives a plain hole only in parentheses, (4.3), so it is not carried."}
  - {model: SRG20A, rail: SRG20, form: flanged, height: 30, width: 63, length: 86.2, body_length: 58,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40,
     middle_hole_spacing: 35, thread: M6, thread_depth: 9, dynamic_rating: 21000, static_rating: 46900,
     roll_moment: 580, pitch_moment: 480, yaw_moment: 480, pitch_moment_pair: 2740, yaw_moment_pair: 2740,
     mass: 0.42, ours: {thread_depth: "The lesser of the two printed depths, 10 and 9."},
     note: "The table gives a plain hole only in parentheses, (5.4), so it is not carried."}
  - {model: SRG20LA, rail: SRG20, form: flanged, height: 30, width: 63, length: 106.2, body_length: 78,
     clearance: 4.6, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40,
     middle_hole_spacing: 35, thread: M6, thread_depth: 9, dynamic_rating: 26700, static_rating: 63800,
     roll_moment: 790, pitch_moment: 880, yaw_moment: 880, pitch_moment_pair: 4490, yaw_moment_pair: 4490,
     mass: 0.57, ours: {thread_depth: "The lesser of the two printed depths, 10 and 9."},
     note: "The table gives a plain hole only in parentheses, (5.4), so it is not carried."}
  - {model: SRG25C, rail: SRG25, form: flanged, height: 36, width: 70, length: 95.5, body_length: 65.5,
     clearance: 4.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45,
     middle_hole_spacing: 40, thread: M8, through_hole: 6.8, dynamic_rating: 27900, static_rating: 57500,
     roll_moment: 795, pitch_moment: 641, yaw_moment: 641, pitch_moment_pair: 3700, yaw_moment_pair: 3700,
     mass: 0.7}
  - {model: SRG25LC, rail: SRG25, form: flanged, height: 36, width: 70, length: 115.1, body_length: 85.1,
     clearance: 4.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45,
     middle_hole_spacing: 40, thread: M8, through_hole: 6.8, dynamic_rating: 34200, static_rating: 75000,
     roll_moment: 1030, pitch_moment: 1070, yaw_moment: 1070, pitch_moment_pair: 5740, yaw_moment_pair: 5740,
     mass: 0.9}
  - {model: SRG30C, rail: SRG30, form: flanged, height: 42, width: 90, length: 111, body_length: 75,
     clearance: 5, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, middle_hole_spacing: 44,
     thread: M10, through_hole: 8.5, dynamic_rating: 39300, static_rating: 82500, roll_moment: 1470,
     pitch_moment: 1020, yaw_moment: 1020, pitch_moment_pair: 6210, yaw_moment_pair: 6210, mass: 1.2}
  - {model: SRG30LC, rail: SRG30, form: flanged, height: 42, width: 90, length: 135, body_length: 99,
     clearance: 5, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, middle_hole_spacing: 44,
     thread: M10, through_hole: 8.5, dynamic_rating: 48300, static_rating: 108000, roll_moment: 1920,
     pitch_moment: 1760, yaw_moment: 1760, pitch_moment_pair: 9730, yaw_moment_pair: 9730, mass: 1.6}
  - {model: SRG35C, rail: SRG35, form: flanged, height: 48, width: 100, length: 125, body_length: 82.2,
     clearance: 6, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, middle_hole_spacing: 52,
     thread: M10, through_hole: 8.5, dynamic_rating: 59100, static_rating: 119000, roll_moment: 2390,
     pitch_moment: 1660, yaw_moment: 1660, pitch_moment_pair: 10100, yaw_moment_pair: 10100, mass: 1.9}
  - {model: SRG35LC, rail: SRG35, form: flanged, height: 48, width: 100, length: 155, body_length: 112.2,
     clearance: 6, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, middle_hole_spacing: 52,
     thread: M10, through_hole: 8.5, dynamic_rating: 76000, static_rating: 165000, roll_moment: 3310,
     pitch_moment: 3130, yaw_moment: 3130, pitch_moment_pair: 17000, yaw_moment_pair: 17000, mass: 2.4}
  - {model: SRG35SLC, rail: SRG35, form: flanged, height: 48, width: 100, length: 180.8, body_length: 138.0,
     clearance: 6, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 100, thread: M10,
     through_hole: 8.5, dynamic_rating: 87900, static_rating: 199000, roll_moment: 4090, pitch_moment: 4530,
     yaw_moment: 4530, pitch_moment_pair: 23900, yaw_moment_pair: 23900, mass: 3.2,
     note: "The table gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: SRG45C, rail: SRG45, form: flanged, height: 60, width: 120, length: 155, body_length: 107,
     clearance: 8, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80,
     middle_hole_spacing: 60, thread: M12, through_hole: 10.5, dynamic_rating: 91900, static_rating: 192000,
     roll_moment: 4980, pitch_moment: 3490, yaw_moment: 3490, pitch_moment_pair: 20000,
     yaw_moment_pair: 20000, mass: 3.7}
  - {model: SRG45LC, rail: SRG45, form: flanged, height: 60, width: 120, length: 190, body_length: 142,
     clearance: 8, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80,
     middle_hole_spacing: 60, thread: M12, through_hole: 10.5, dynamic_rating: 115000, static_rating: 256000,
     roll_moment: 6640, pitch_moment: 6130, yaw_moment: 6130, pitch_moment_pair: 32200,
     yaw_moment_pair: 32200, mass: 4.5}
  - {model: SRG45SLC, rail: SRG45, form: flanged, height: 60, width: 120, length: 231.5, body_length: 183.5,
     clearance: 8, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 120, thread: M12,
     through_hole: 10.5, dynamic_rating: 139000, static_rating: 328000, roll_moment: 8910, pitch_moment: 9990,
     yaw_moment: 9990, pitch_moment_pair: 50000, yaw_moment_pair: 50000, mass: 6.3,
     note: "The table gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: SRG55C, rail: SRG55, form: flanged, height: 70, width: 140, length: 185, body_length: 129.2,
     clearance: 10, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95,
     middle_hole_spacing: 70, thread: M14, through_hole: 12.5, dynamic_rating: 131000, static_rating: 266000,
     roll_moment: 8190, pitch_moment: 5820, yaw_moment: 5820, pitch_moment_pair: 33000,
     yaw_moment_pair: 33000, mass: 5.9}
  - {model: SRG55LC, rail: SRG55, form: flanged, height: 70, width: 140, length: 235, body_length: 179.2,
     clearance: 10, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95,
     middle_hole_spacing: 70, thread: M14, through_hole: 12.5, dynamic_rating: 167000, static_rating: 366000,
     roll_moment: 11200, pitch_moment: 10800, yaw_moment: 10800, pitch_moment_pair: 57000,
     yaw_moment_pair: 57000, mass: 7.8}
  - {model: SRG55SLC, rail: SRG55, form: flanged, height: 70, width: 140, length: 292, body_length: 236.2,
     clearance: 10, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 150, thread: M14,
     through_hole: 12.5, dynamic_rating: 210000, static_rating: 488000, roll_moment: 15600,
     pitch_moment: 19100, yaw_moment: 19100, pitch_moment_pair: 93700, yaw_moment_pair: 93700, mass: 10.7,
     note: "The table gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: SRG65C, rail: SRG65, form: flanged, height: 90, width: 170, length: 244.9, body_length: 171.7,
     clearance: 11.5, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110,
     middle_hole_spacing: 82, thread: M16, through_hole: 14.5, dynamic_rating: 219000, static_rating: 441000,
     roll_moment: 16800, pitch_moment: 12500, yaw_moment: 12500, pitch_moment_pair: 72800,
     yaw_moment_pair: 72800, mass: 12.5}
  - {model: SRG65LC, rail: SRG65, form: flanged, height: 90, width: 170, length: 303, body_length: 229.8,
     clearance: 11.5, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110,
     middle_hole_spacing: 82, thread: M16, through_hole: 14.5, dynamic_rating: 278000, static_rating: 599000,
     roll_moment: 22100, pitch_moment: 22700, yaw_moment: 22700, pitch_moment_pair: 120000,
     yaw_moment_pair: 120000, mass: 16.4}
  - {model: SRG65SLC, rail: SRG65, form: flanged, height: 90, width: 170, length: 380, body_length: 306.8,
     clearance: 11.5, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 200, thread: M16,
     through_hole: 14.5, dynamic_rating: 352000, static_rating: 811000, roll_moment: 30900,
     pitch_moment: 41300, yaw_moment: 41300, pitch_moment_pair: 202000, yaw_moment_pair: 202000, mass: 22.3,
     note: "The table gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: SRG15V, rail: SRG15, form: square, height: 24, width: 34, length: 69.2, body_length: 45,
     clearance: 4, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 5, dynamic_rating: 11300, static_rating: 25800, roll_moment: 240, pitch_moment: 210,
     yaw_moment: 210, pitch_moment_pair: 1240, yaw_moment_pair: 1240, mass: 0.15,
     ours: {thread_depth: "The lesser of the two printed depths, 5 and 7.5."}}
  - {model: SRG20V, rail: SRG20, form: square, height: 30, width: 44, length: 86.2, body_length: 58,
     clearance: 4.6, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, thread: M5,
     thread_depth: 7, dynamic_rating: 21000, static_rating: 46900, roll_moment: 580, pitch_moment: 480,
     yaw_moment: 480, pitch_moment_pair: 2740, yaw_moment_pair: 2740, mass: 0.28,
     ours: {thread_depth: "The lesser of the two printed depths, 7 and 9."}}
  - {model: SRG20LV, rail: SRG20, form: square, height: 30, width: 44, length: 106.2, body_length: 78,
     clearance: 4.6, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 50, thread: M5,
     thread_depth: 7, dynamic_rating: 26700, static_rating: 63800, roll_moment: 790, pitch_moment: 880,
     yaw_moment: 880, pitch_moment_pair: 4490, yaw_moment_pair: 4490, mass: 0.38,
     ours: {thread_depth: "The lesser of the two printed depths, 7 and 9."}}
  - {model: SRG25R, rail: SRG25, form: square, height: 40, width: 48, length: 95.5, body_length: 65.5,
     clearance: 4.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 9, dynamic_rating: 27900, static_rating: 57500, roll_moment: 795, pitch_moment: 641,
     yaw_moment: 641, pitch_moment_pair: 3700, yaw_moment_pair: 3700, mass: 0.6}
  - {model: SRG25LR, rail: SRG25, form: square, height: 40, width: 48, length: 115.1, body_length: 85.1,
     clearance: 4.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 9, dynamic_rating: 34200, static_rating: 75000, roll_moment: 1030, pitch_moment: 1070,
     yaw_moment: 1070, pitch_moment_pair: 5740, yaw_moment_pair: 5740, mass: 0.8}
  - {model: SRG30R, rail: SRG30, form: square, height: 45, width: 60, length: 111, body_length: 75,
     clearance: 5, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, dynamic_rating: 39300, static_rating: 82500, roll_moment: 1470, pitch_moment: 1020,
     yaw_moment: 1020, pitch_moment_pair: 6210, yaw_moment_pair: 6210, mass: 0.9}
  - {model: SRG30LR, rail: SRG30, form: square, height: 45, width: 60, length: 135, body_length: 99,
     clearance: 5, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, dynamic_rating: 48300, static_rating: 108000, roll_moment: 1920, pitch_moment: 1760,
     yaw_moment: 1760, pitch_moment_pair: 9730, yaw_moment_pair: 9730, mass: 1.2}
  - {model: SRG35R, rail: SRG35, form: square, height: 55, width: 70, length: 125, body_length: 82.2,
     clearance: 6, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, dynamic_rating: 59100, static_rating: 119000, roll_moment: 2390, pitch_moment: 1660,
     yaw_moment: 1660, pitch_moment_pair: 10100, yaw_moment_pair: 10100, mass: 1.6}
  - {model: SRG35LR, rail: SRG35, form: square, height: 55, width: 70, length: 155, body_length: 112.2,
     clearance: 6, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, dynamic_rating: 76000, static_rating: 165000, roll_moment: 3310, pitch_moment: 3130,
     yaw_moment: 3130, pitch_moment_pair: 17000, yaw_moment_pair: 17000, mass: 2.1}
  - {model: SRG35SLR, rail: SRG35, form: square, height: 55, width: 70, length: 180.8, body_length: 138.0,
     clearance: 6, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 100, thread: M8,
     thread_depth: 12, dynamic_rating: 87900, static_rating: 199000, roll_moment: 4090, pitch_moment: 4530,
     yaw_moment: 4530, pitch_moment_pair: 23900, yaw_moment_pair: 23900, mass: 2.6,
     note: "The table gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: SRG45R, rail: SRG45, form: square, height: 70, width: 86, length: 155, body_length: 107,
     clearance: 8, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 20, dynamic_rating: 91900, static_rating: 192000, roll_moment: 4980, pitch_moment: 3490,
     yaw_moment: 3490, pitch_moment_pair: 20000, yaw_moment_pair: 20000, mass: 3.2}
  - {model: SRG45LR, rail: SRG45, form: square, height: 70, width: 86, length: 190, body_length: 142,
     clearance: 8, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 20, dynamic_rating: 115000, static_rating: 256000, roll_moment: 6640, pitch_moment: 6130,
     yaw_moment: 6130, pitch_moment_pair: 32200, yaw_moment_pair: 32200, mass: 4.1}
  - {model: SRG45SLR, rail: SRG45, form: square, height: 70, width: 86, length: 231.5, body_length: 183.5,
     clearance: 8, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 120, thread: M10,
     thread_depth: 20, dynamic_rating: 139000, static_rating: 328000, roll_moment: 8910, pitch_moment: 9990,
     yaw_moment: 9990, pitch_moment_pair: 50000, yaw_moment_pair: 50000, mass: 5.4,
     note: "The table gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: SRG55R, rail: SRG55, form: square, height: 80, width: 100, length: 185, body_length: 129.2,
     clearance: 10, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 18, dynamic_rating: 131000, static_rating: 266000, roll_moment: 8190, pitch_moment: 5820,
     yaw_moment: 5820, pitch_moment_pair: 33000, yaw_moment_pair: 33000, mass: 5}
  - {model: SRG55LR, rail: SRG55, form: square, height: 80, width: 100, length: 235, body_length: 179.2,
     clearance: 10, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 18, dynamic_rating: 167000, static_rating: 366000, roll_moment: 11200, pitch_moment: 10800,
     yaw_moment: 10800, pitch_moment_pair: 57000, yaw_moment_pair: 57000, mass: 6.9}
  - {model: SRG55SLR, rail: SRG55, form: square, height: 80, width: 100, length: 292, body_length: 236.2,
     clearance: 10, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 150, thread: M12,
     thread_depth: 18, dynamic_rating: 210000, static_rating: 488000, roll_moment: 15600, pitch_moment: 19100,
     yaw_moment: 19100, pitch_moment_pair: 93700, yaw_moment_pair: 93700, mass: 9.2,
     note: "The table gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: SRG65V, rail: SRG65, form: square, height: 90, width: 126, length: 244.9, body_length: 171.7,
     clearance: 11.5, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 70, thread: M16,
     thread_depth: 20, dynamic_rating: 219000, static_rating: 441000, roll_moment: 16800, pitch_moment: 12500,
     yaw_moment: 12500, pitch_moment_pair: 72800, yaw_moment_pair: 72800, mass: 9.0}
  - {model: SRG65LV, rail: SRG65, form: square, height: 90, width: 126, length: 303, body_length: 229.8,
     clearance: 11.5, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 120, thread: M16,
     thread_depth: 20, dynamic_rating: 278000, static_rating: 599000, roll_moment: 22100, pitch_moment: 22700,
     yaw_moment: 22700, pitch_moment_pair: 120000, yaw_moment_pair: 120000, mass: 12.1}
  - {model: SRG65SLV, rail: SRG65, form: square, height: 90, width: 126, length: 380, body_length: 306.8,
     clearance: 11.5, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 200, thread: M16,
     thread_depth: 20, dynamic_rating: 352000, static_rating: 811000, roll_moment: 30900, pitch_moment: 41300,
     yaw_moment: 41300, pitch_moment_pair: 202000, yaw_moment_pair: 202000, mass: 16.1,
     note: "The table gives only the spacing of the outer holes; any between them are not drawn."}
