# THK HSR series. Dimensions, ratings and masses from THK's catalog 511RU, pages A1-184 to A1-190; the rest
# from an older THK general catalog. Model-transcribed.
format: 1
vendor: THK
series: HSR
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: "N", moment: N*m}
note: >-
  End distances, the load rule, friction, the classes and the order code come from a THK general catalog that
  is older than the tables. THK publishes no preload forces. The source does not list seals or the lubricator
  by size. The rails' names are ours and are no part of an order code. Stainless steel is offered in the sizes
  for which the tables give a stainless rail length. Ratings differ between editions: HSR25A has C = 27.6 kN
  in this one and 19.9 kN in another.
load_rule: {smaller_share: 1}
friction_coefficient: 0.003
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
  - {when: {size: [8, 10, 12, 15]}, allow: {preload: [normal, C1]}}
  - {when: {size: [8, 10, 12]}, allow: {accuracy: [normal, H, P, SP]}}
  - {when: {size: [8, 10, 12]}, allow: {block_material: [stainless], rail_material: [stainless]}}
  - {when: {size: [45, 55, 65, 85]}, allow: {block_material: [steel], rail_material: [steel]}}
order_codes:
  set: "{block_type}{blocks}{lubricator}{seal}{preload}{block_material}\
    +{length}L{accuracy}{jointed}{rail_material}[-{rails}]"
order_marks: {jointed: T}
rails:
  - {model: HSR15, size: 15, width: 15, height: 15, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.5, max_length: 3000,
     max_length_with: {rail_material=stainless: 1240}}
  - {model: HSR20, size: 20, width: 20, height: 18, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.3, max_length: 3000,
     max_length_with: {rail_material=stainless: 1480}}
  - {model: HSR25, size: 25, width: 23, height: 22, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3.3, max_length: 3000,
     max_length_with: {rail_material=stainless: 2020}}
  - {model: HSR30, size: 30, width: 28, height: 26, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 4.8, max_length: 3000,
     max_length_with: {rail_material=stainless: 2520}}
  - {model: HSR35, size: 35, width: 34, height: 29, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.6, max_length: 3000,
     max_length_with: {rail_material=stainless: 2520}}
  - {model: HSR45, size: 45, width: 45, height: 38, pitch: 105, end_distance: 22.5, hole_diameter: 14,
     counterbore_diameter: 20, counterbore_depth: 17, mass_per_metre: 11, max_length: 3090}
  - {model: HSR55, size: 55, width: 53, height: 44, pitch: 120, end_distance: 30, hole_diameter: 16,
     counterbore_diameter: 23, counterbore_depth: 20, mass_per_metre: 15.1, max_length: 3060}
  - {model: HSR65, size: 65, width: 63, height: 53, pitch: 150, end_distance: 35, hole_diameter: 18,
     counterbore_diameter: 26, counterbore_depth: 22, mass_per_metre: 22.5, max_length: 3000}
  - {model: HSR85, size: 85, width: 85, height: 65, pitch: 180, end_distance: 45, hole_diameter: 24,
     counterbore_diameter: 35, counterbore_depth: 28, mass_per_metre: 35.2, max_length: 3000}
  - {model: HSR8, size: 8, width: 8, height: 6, pitch: 20, end_distance: 7.5, hole_diameter: 2.4,
     counterbore_diameter: 4.2, counterbore_depth: 2.3, mass_per_metre: 0.3, max_length: 975}
  - {model: HSR10, size: 10, width: 10, height: 7, pitch: 25, end_distance: 10, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 3.3, mass_per_metre: 0.45, max_length: 995}
  - {model: HSR12, size: 12, width: 12, height: 11, pitch: 40, end_distance: 15, hole_diameter: 3.5,
     counterbore_diameter: 6, counterbore_depth: 4.5, mass_per_metre: 0.83, max_length: 1240}
blocks:
  - {model: HSR15A, rail: HSR15, form: flanged, height: 24, width: 47, length: 56.6, body_length: 38.8,
     clearance: 4.7, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     dynamic_rating: 10900, static_rating: 15700, roll_moment: 99.8, pitch_moment: 94.5, yaw_moment: 94.5,
     pitch_moment_pair: 527, yaw_moment_pair: 527, mass: 0.2, code_fields: {block_type: HSR15A}}
  - {model: HSR20A, rail: HSR20, form: flanged, height: 30, width: 63, length: 74, body_length: 50.8,
     clearance: 4, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     dynamic_rating: 19800, static_rating: 27400, roll_moment: 235, pitch_moment: 218, yaw_moment: 218,
     pitch_moment_pair: 1200, yaw_moment_pair: 1200, mass: 0.35, code_fields: {block_type: HSR20A}}
  - {model: HSR20LA, rail: HSR20, form: flanged, height: 30, width: 63, length: 90, body_length: 66.8,
     clearance: 4, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     dynamic_rating: 23900, static_rating: 35800, roll_moment: 307, pitch_moment: 363, yaw_moment: 363,
     pitch_moment_pair: 1870, yaw_moment_pair: 1870, mass: 0.47, code_fields: {block_type: HSR20LA}}
  - {model: HSR25A, rail: HSR25, form: flanged, height: 36, width: 70, length: 83.1, body_length: 59.5,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     dynamic_rating: 27600, static_rating: 36400, roll_moment: 366, pitch_moment: 324, yaw_moment: 324,
     pitch_moment_pair: 1800, yaw_moment_pair: 1800, mass: 0.59, code_fields: {block_type: HSR25A}}
  - {model: HSR25LA, rail: HSR25, form: flanged, height: 36, width: 70, length: 102.2, body_length: 78.6,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     dynamic_rating: 35200, static_rating: 51600, roll_moment: 518, pitch_moment: 627, yaw_moment: 627,
     pitch_moment_pair: 3040, yaw_moment_pair: 3040, mass: 0.75, code_fields: {block_type: HSR25LA}}
  - {model: HSR30A, rail: HSR30, form: flanged, height: 42, width: 90, length: 98, body_length: 70.4,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     dynamic_rating: 40500, static_rating: 53700, roll_moment: 652, pitch_moment: 599, yaw_moment: 599,
     pitch_moment_pair: 3100, yaw_moment_pair: 3100, mass: 1.1, code_fields: {block_type: HSR30A}}
  - {model: HSR30LA, rail: HSR30, form: flanged, height: 42, width: 90, length: 120.6, body_length: 93,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     dynamic_rating: 48900, static_rating: 70200, roll_moment: 852, pitch_moment: 995, yaw_moment: 995,
     pitch_moment_pair: 4890, yaw_moment_pair: 4890, mass: 1.3, code_fields: {block_type: HSR30LA}}
  - {model: HSR35A, rail: HSR35, form: flanged, height: 48, width: 100, length: 109.4, body_length: 80.4,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     dynamic_rating: 53900, static_rating: 70200, roll_moment: 1050, pitch_moment: 895, yaw_moment: 895,
     pitch_moment_pair: 4510, yaw_moment_pair: 4510, mass: 1.6, code_fields: {block_type: HSR35A}}
  - {model: HSR35LA, rail: HSR35, form: flanged, height: 48, width: 100, length: 134.8, body_length: 105.8,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     dynamic_rating: 65000, static_rating: 91700, roll_moment: 1370, pitch_moment: 1490, yaw_moment: 1490,
     pitch_moment_pair: 7130, yaw_moment_pair: 7130, mass: 2, code_fields: {block_type: HSR35LA}}
  - {model: HSR45A, rail: HSR45, form: flanged, height: 60, width: 120, length: 139, body_length: 98,
     clearance: 10, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     dynamic_rating: 82200, static_rating: 101000, roll_moment: 1940, pitch_moment: 1500, yaw_moment: 1500,
     pitch_moment_pair: 8370, yaw_moment_pair: 8370, mass: 2.8, code_fields: {block_type: HSR45A}}
  - {model: HSR45LA, rail: HSR45, form: flanged, height: 60, width: 120, length: 170.8, body_length: 129.8,
     clearance: 10, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     dynamic_rating: 100000, static_rating: 135000, roll_moment: 2600, pitch_moment: 2590, yaw_moment: 2590,
     pitch_moment_pair: 13400, yaw_moment_pair: 13400, mass: 3.3, code_fields: {block_type: HSR45LA}}
  - {model: HSR55A, rail: HSR55, form: flanged, height: 70, width: 140, length: 163, body_length: 118,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     dynamic_rating: 121000, static_rating: 146000, roll_moment: 3430, pitch_moment: 2600, yaw_moment: 2600,
     pitch_moment_pair: 14100, yaw_moment_pair: 14100, mass: 4.5, code_fields: {block_type: HSR55A}}
  - {model: HSR55LA, rail: HSR55, form: flanged, height: 70, width: 140, length: 201.1, body_length: 156.1,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     dynamic_rating: 148000, static_rating: 194000, roll_moment: 4560, pitch_moment: 4460, yaw_moment: 4460,
     pitch_moment_pair: 22700, yaw_moment_pair: 22700, mass: 5.7, code_fields: {block_type: HSR55LA}}
  - {model: HSR65A, rail: HSR65, form: flanged, height: 90, width: 170, length: 186, body_length: 147,
     clearance: 14, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     dynamic_rating: 195000, static_rating: 228000, roll_moment: 6200, pitch_moment: 5080, yaw_moment: 5080,
     pitch_moment_pair: 25000, yaw_moment_pair: 25000, mass: 8.5, code_fields: {block_type: HSR65A}}
  - {model: HSR65LA, rail: HSR65, form: flanged, height: 90, width: 170, length: 245.5, body_length: 206.5,
     clearance: 14, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     dynamic_rating: 249000, static_rating: 323000, roll_moment: 8790, pitch_moment: 9810, yaw_moment: 9810,
     pitch_moment_pair: 45600, yaw_moment_pair: 45600, mass: 10.7, code_fields: {block_type: HSR65LA}}
  - {model: HSR85A, rail: HSR85, form: flanged, height: 110, width: 215, length: 245.6, body_length: 178.6,
     clearance: 16, side_offset: 65, hole_spacing_across: 185, hole_spacing_along: 140, thread: M20,
     dynamic_rating: 304000, static_rating: 355000, roll_moment: 12800, pitch_moment: 10200,
     yaw_moment: 10200, pitch_moment_pair: 51200, yaw_moment_pair: 51200, mass: 17,
     code_fields: {block_type: HSR85A}}
  - {model: HSR85LA, rail: HSR85, form: flanged, height: 110, width: 215, length: 303, body_length: 236,
     clearance: 16, side_offset: 65, hole_spacing_across: 185, hole_spacing_along: 140, thread: M20,
     dynamic_rating: 367000, static_rating: 464000, roll_moment: 16700, pitch_moment: 16900,
     yaw_moment: 16900, pitch_moment_pair: 81000, yaw_moment_pair: 81000, mass: 23,
     code_fields: {block_type: HSR85LA}}
  - {model: HSR15B, rail: HSR15, form: flanged, height: 24, width: 47, length: 56.6, body_length: 38.8,
     clearance: 4.7, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, through_hole: 4.5,
     dynamic_rating: 10900, static_rating: 15700, roll_moment: 99.8, pitch_moment: 94.5, yaw_moment: 94.5,
     pitch_moment_pair: 527, yaw_moment_pair: 527, mass: 0.2, code_fields: {block_type: HSR15B}}
  - {model: HSR20B, rail: HSR20, form: flanged, height: 30, width: 63, length: 74, body_length: 50.8,
     clearance: 4, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, through_hole: 6,
     dynamic_rating: 19800, static_rating: 27400, roll_moment: 235, pitch_moment: 218, yaw_moment: 218,
     pitch_moment_pair: 1200, yaw_moment_pair: 1200, mass: 0.35, code_fields: {block_type: HSR20B}}
  - {model: HSR20LB, rail: HSR20, form: flanged, height: 30, width: 63, length: 90, body_length: 66.8,
     clearance: 4, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, through_hole: 6,
     dynamic_rating: 23900, static_rating: 35800, roll_moment: 307, pitch_moment: 363, yaw_moment: 363,
     pitch_moment_pair: 1870, yaw_moment_pair: 1870, mass: 0.47, code_fields: {block_type: HSR20LB}}
  - {model: HSR25B, rail: HSR25, form: flanged, height: 36, width: 70, length: 83.1, body_length: 59.5,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, through_hole: 7,
     dynamic_rating: 27600, static_rating: 36400, roll_moment: 366, pitch_moment: 324, yaw_moment: 324,
     pitch_moment_pair: 1800, yaw_moment_pair: 1800, mass: 0.59, code_fields: {block_type: HSR25B}}
  - {model: HSR25LB, rail: HSR25, form: flanged, height: 36, width: 70, length: 102.2, body_length: 78.6,
     clearance: 5.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, through_hole: 7,
     dynamic_rating: 35200, static_rating: 51600, roll_moment: 518, pitch_moment: 627, yaw_moment: 627,
     pitch_moment_pair: 3040, yaw_moment_pair: 3040, mass: 0.75, code_fields: {block_type: HSR25LB}}
  - {model: HSR30B, rail: HSR30, form: flanged, height: 42, width: 90, length: 98, body_length: 70.4,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, through_hole: 9,
     dynamic_rating: 40500, static_rating: 53700, roll_moment: 652, pitch_moment: 599, yaw_moment: 599,
     pitch_moment_pair: 3100, yaw_moment_pair: 3100, mass: 1.1, code_fields: {block_type: HSR30B}}
  - {model: HSR30LB, rail: HSR30, form: flanged, height: 42, width: 90, length: 120.6, body_length: 93,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, through_hole: 9,
     dynamic_rating: 48900, static_rating: 70200, roll_moment: 852, pitch_moment: 995, yaw_moment: 995,
     pitch_moment_pair: 4890, yaw_moment_pair: 4890, mass: 1.3, code_fields: {block_type: HSR30LB}}
  - {model: HSR35B, rail: HSR35, form: flanged, height: 48, width: 100, length: 109.4, body_length: 80.4,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, through_hole: 9,
     dynamic_rating: 53900, static_rating: 70200, roll_moment: 1050, pitch_moment: 895, yaw_moment: 895,
     pitch_moment_pair: 4510, yaw_moment_pair: 4510, mass: 1.6, code_fields: {block_type: HSR35B}}
  - {model: HSR35LB, rail: HSR35, form: flanged, height: 48, width: 100, length: 134.8, body_length: 105.8,
     clearance: 7.5, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, through_hole: 9,
     dynamic_rating: 65000, static_rating: 91700, roll_moment: 1370, pitch_moment: 1490, yaw_moment: 1490,
     pitch_moment_pair: 7130, yaw_moment_pair: 7130, mass: 2, code_fields: {block_type: HSR35LB}}
  - {model: HSR45B, rail: HSR45, form: flanged, height: 60, width: 120, length: 139, body_length: 98,
     clearance: 10, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, through_hole: 11,
     dynamic_rating: 82200, static_rating: 101000, roll_moment: 1940, pitch_moment: 1500, yaw_moment: 1500,
     pitch_moment_pair: 8370, yaw_moment_pair: 8370, mass: 2.8, code_fields: {block_type: HSR45B}}
  - {model: HSR45LB, rail: HSR45, form: flanged, height: 60, width: 120, length: 170.8, body_length: 129.8,
     clearance: 10, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, through_hole: 11,
     dynamic_rating: 100000, static_rating: 135000, roll_moment: 2600, pitch_moment: 2590, yaw_moment: 2590,
     pitch_moment_pair: 13400, yaw_moment_pair: 13400, mass: 3.3, code_fields: {block_type: HSR45LB}}
  - {model: HSR55B, rail: HSR55, form: flanged, height: 70, width: 140, length: 163, body_length: 118,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, through_hole: 14,
     dynamic_rating: 121000, static_rating: 146000, roll_moment: 3430, pitch_moment: 2600, yaw_moment: 2600,
     pitch_moment_pair: 14100, yaw_moment_pair: 14100, mass: 4.5, code_fields: {block_type: HSR55B}}
  - {model: HSR55LB, rail: HSR55, form: flanged, height: 70, width: 140, length: 201.1, body_length: 156.1,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, through_hole: 14,
     dynamic_rating: 148000, static_rating: 194000, roll_moment: 4560, pitch_moment: 4460, yaw_moment: 4460,
     pitch_moment_pair: 22700, yaw_moment_pair: 22700, mass: 5.7, code_fields: {block_type: HSR55LB}}
  - {model: HSR65B, rail: HSR65, form: flanged, height: 90, width: 170, length: 186, body_length: 147,
     clearance: 14, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, through_hole: 16,
     dynamic_rating: 195000, static_rating: 228000, roll_moment: 6200, pitch_moment: 5080, yaw_moment: 5080,
     pitch_moment_pair: 25000, yaw_moment_pair: 25000, mass: 8.5, code_fields: {block_type: HSR65B}}
  - {model: HSR65LB, rail: HSR65, form: flanged, height: 90, width: 170, length: 245.5, body_length: 206.5,
     clearance: 14, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, through_hole: 16,
     dynamic_rating: 249000, static_rating: 323000, roll_moment: 8790, pitch_moment: 9810, yaw_moment: 9810,
     pitch_moment_pair: 45600, yaw_moment_pair: 45600, mass: 10.7, code_fields: {block_type: HSR65LB}}
  - {model: HSR85B, rail: HSR85, form: flanged, height: 110, width: 215, length: 245.6, body_length: 178.6,
     clearance: 16, side_offset: 65, hole_spacing_across: 185, hole_spacing_along: 140, through_hole: 18,
     dynamic_rating: 304000, static_rating: 355000, roll_moment: 12800, pitch_moment: 10200,
     yaw_moment: 10200, pitch_moment_pair: 51200, yaw_moment_pair: 51200, mass: 17,
     code_fields: {block_type: HSR85B}}
  - {model: HSR85LB, rail: HSR85, form: flanged, height: 110, width: 215, length: 303, body_length: 236,
     clearance: 16, side_offset: 65, hole_spacing_across: 185, hole_spacing_along: 140, through_hole: 18,
     dynamic_rating: 367000, static_rating: 464000, roll_moment: 16700, pitch_moment: 16900,
     yaw_moment: 16900, pitch_moment_pair: 81000, yaw_moment_pair: 81000, mass: 23,
     code_fields: {block_type: HSR85LB}}
  - {model: HSR8RM, rail: HSR8, form: square, height: 11, width: 16, length: 24, body_length: 15,
     clearance: 2.1, side_offset: 4, hole_spacing_across: 10, hole_spacing_along: 10, thread: M2,
     thread_depth: 2.5, dynamic_rating: 1080, static_rating: 2160, roll_moment: 7.27, pitch_moment: 4.92,
     yaw_moment: 4.92, pitch_moment_pair: 31.9, yaw_moment_pair: 31.9, mass: 0.012,
     code_fields: {block_type: HSR8R}}
  - {model: HSR10RM, rail: HSR10, form: square, height: 13, width: 20, length: 31, body_length: 20.1,
     clearance: 2.2, side_offset: 5, hole_spacing_across: 13, hole_spacing_along: 12, thread: M2.6,
     thread_depth: 2.5, dynamic_rating: 1960, static_rating: 3820, roll_moment: 16.2, pitch_moment: 12.3,
     yaw_moment: 12.3, pitch_moment_pair: 71.6, yaw_moment_pair: 71.6, mass: 0.025,
     code_fields: {block_type: HSR10R}}
  - {model: HSR12RM, rail: HSR12, form: square, height: 20, width: 27, length: 45, body_length: 30.5,
     clearance: 3.1, side_offset: 7.5, hole_spacing_across: 15, hole_spacing_along: 15, thread: M4,
     thread_depth: 4.5, dynamic_rating: 4700, static_rating: 8530, roll_moment: 44.5, pitch_moment: 40.9,
     yaw_moment: 40.9, pitch_moment_pair: 228, yaw_moment_pair: 228, mass: 0.08,
     code_fields: {block_type: HSR12R}}
  - {model: HSR15R, rail: HSR15, form: square, height: 28, width: 34, length: 56.6, body_length: 38.8,
     clearance: 4.7, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 5, dynamic_rating: 10900, static_rating: 15700, roll_moment: 99.8, pitch_moment: 94.5,
     yaw_moment: 94.5, pitch_moment_pair: 527, yaw_moment_pair: 527, mass: 0.18,
     code_fields: {block_type: HSR15R}}
  - {model: HSR20R, rail: HSR20, form: square, height: 30, width: 44, length: 74, body_length: 50.8,
     clearance: 4, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, thread: M5,
     thread_depth: 6, dynamic_rating: 19800, static_rating: 27400, roll_moment: 235, pitch_moment: 218,
     yaw_moment: 218, pitch_moment_pair: 1200, yaw_moment_pair: 1200, mass: 0.25,
     code_fields: {block_type: HSR20R}}
  - {model: HSR20LR, rail: HSR20, form: square, height: 30, width: 44, length: 90, body_length: 66.8,
     clearance: 4, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 50, thread: M5,
     thread_depth: 6, dynamic_rating: 23900, static_rating: 35800, roll_moment: 307, pitch_moment: 363,
     yaw_moment: 363, pitch_moment_pair: 1870, yaw_moment_pair: 1870, mass: 0.35,
     code_fields: {block_type: HSR20LR}}
  - {model: HSR25R, rail: HSR25, form: square, height: 40, width: 48, length: 83.1, body_length: 59.5,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 8, dynamic_rating: 27600, static_rating: 36400, roll_moment: 366, pitch_moment: 324,
     yaw_moment: 324, pitch_moment_pair: 1800, yaw_moment_pair: 1800, mass: 0.54,
     code_fields: {block_type: HSR25R}}
  - {model: HSR25LR, rail: HSR25, form: square, height: 40, width: 48, length: 102.2, body_length: 78.6,
     clearance: 5.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 8, dynamic_rating: 35200, static_rating: 51600, roll_moment: 518, pitch_moment: 627,
     yaw_moment: 627, pitch_moment_pair: 3040, yaw_moment_pair: 3040, mass: 0.67,
     code_fields: {block_type: HSR25LR}}
  - {model: HSR30R, rail: HSR30, form: square, height: 45, width: 60, length: 98, body_length: 70.4,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 10, dynamic_rating: 40500, static_rating: 53700, roll_moment: 652, pitch_moment: 599,
     yaw_moment: 599, pitch_moment_pair: 3100, yaw_moment_pair: 3100, mass: 0.9,
     code_fields: {block_type: HSR30R}}
  - {model: HSR30LR, rail: HSR30, form: square, height: 45, width: 60, length: 120.6, body_length: 93,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 10, dynamic_rating: 48900, static_rating: 70200, roll_moment: 852, pitch_moment: 995,
     yaw_moment: 995, pitch_moment_pair: 4890, yaw_moment_pair: 4890, mass: 1.1,
     code_fields: {block_type: HSR30LR}}
  - {model: HSR35R, rail: HSR35, form: square, height: 55, width: 70, length: 109.4, body_length: 80.4,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 12, dynamic_rating: 53900, static_rating: 70200, roll_moment: 1050, pitch_moment: 895,
     yaw_moment: 895, pitch_moment_pair: 4510, yaw_moment_pair: 4510, mass: 1.5,
     code_fields: {block_type: HSR35R}}
  - {model: HSR35LR, rail: HSR35, form: square, height: 55, width: 70, length: 134.8, body_length: 105.8,
     clearance: 7.5, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 12, dynamic_rating: 65000, static_rating: 91700, roll_moment: 1370, pitch_moment: 1490,
     yaw_moment: 1490, pitch_moment_pair: 7130, yaw_moment_pair: 7130, mass: 2,
     code_fields: {block_type: HSR35LR}}
  - {model: HSR45R, rail: HSR45, form: square, height: 70, width: 86, length: 139, body_length: 98,
     clearance: 10, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 17, dynamic_rating: 82200, static_rating: 101000, roll_moment: 1940, pitch_moment: 1500,
     yaw_moment: 1500, pitch_moment_pair: 8370, yaw_moment_pair: 8370, mass: 2.6,
     code_fields: {block_type: HSR45R}}
  - {model: HSR45LR, rail: HSR45, form: square, height: 70, width: 86, length: 170.8, body_length: 129.8,
     clearance: 10, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 17, dynamic_rating: 100000, static_rating: 135000, roll_moment: 2600, pitch_moment: 2590,
     yaw_moment: 2590, pitch_moment_pair: 13400, yaw_moment_pair: 13400, mass: 3.1,
     code_fields: {block_type: HSR45LR}}
  - {model: HSR55R, rail: HSR55, form: square, height: 80, width: 100, length: 163, body_length: 118,
     clearance: 13, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 18, dynamic_rating: 121000, static_rating: 146000, roll_moment: 3430, pitch_moment: 2600,
     yaw_moment: 2600, pitch_moment_pair: 14100, yaw_moment_pair: 14100, mass: 4.3,
     code_fields: {block_type: HSR55R}}
  - {model: HSR55LR, rail: HSR55, form: square, height: 80, width: 100, length: 201.1, body_length: 156.1,
     clearance: 13, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 18, dynamic_rating: 148000, static_rating: 194000, roll_moment: 4560, pitch_moment: 4460,
     yaw_moment: 4460, pitch_moment_pair: 22700, yaw_moment_pair: 22700, mass: 5.4,
     code_fields: {block_type: HSR55LR}}
  - {model: HSR65R, rail: HSR65, form: square, height: 90, width: 126, length: 186, body_length: 147,
     clearance: 14, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 70, thread: M16,
     thread_depth: 20, dynamic_rating: 195000, static_rating: 228000, roll_moment: 6200, pitch_moment: 5080,
     yaw_moment: 5080, pitch_moment_pair: 25000, yaw_moment_pair: 25000, mass: 7.3,
     code_fields: {block_type: HSR65R}}
  - {model: HSR65LR, rail: HSR65, form: square, height: 90, width: 126, length: 245.5, body_length: 206.5,
     clearance: 14, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 120, thread: M16,
     thread_depth: 20, dynamic_rating: 249000, static_rating: 323000, roll_moment: 8790, pitch_moment: 9810,
     yaw_moment: 9810, pitch_moment_pair: 45600, yaw_moment_pair: 45600, mass: 9.3,
     code_fields: {block_type: HSR65LR}}
  - {model: HSR85R, rail: HSR85, form: square, height: 110, width: 156, length: 245.6, body_length: 178.6,
     clearance: 16, side_offset: 35.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M18,
     thread_depth: 25, dynamic_rating: 304000, static_rating: 355000, roll_moment: 12800, pitch_moment: 10200,
     yaw_moment: 10200, pitch_moment_pair: 51200, yaw_moment_pair: 51200, mass: 13,
     code_fields: {block_type: HSR85R}}
  - {model: HSR85LR, rail: HSR85, form: square, height: 110, width: 156, length: 303, body_length: 236,
     clearance: 16, side_offset: 35.5, hole_spacing_across: 100, hole_spacing_along: 140, thread: M18,
     thread_depth: 25, dynamic_rating: 367000, static_rating: 464000, roll_moment: 16700, pitch_moment: 16900,
     yaw_moment: 16900, pitch_moment_pair: 81000, yaw_moment_pair: 81000, mass: 16,
     code_fields: {block_type: HSR85LR}}
