# IKO ML series. Figures from IKO's catalog CAT-1578E, pages II-25 to II-38 and the general sections.
# Model-transcribed.
format: 1
vendor: IKO
series: ML
edition: "IKO CAT-1578E, 2019"
rolling_element: ball
rating_basis_km: 50
profile: miniature
units: {force: "N", moment: N*m, torque: N*m, tolerance: um, mass: "g"}
note: >-
  The rails' names are ours. Longer rails than the standard maximum are made on request. Running parallelism
  is printed only as a chart. Torques are those of stainless bolts.
load_rule: {smaller_share: 0.6, static_smaller_share: 1, lateral_ratio: [1/1.19, 1/1.19]}
friction_coefficient: 0.006
max_temperature_c: 80
load_factors:
  - {least: 1, most: 1.2, text: smooth running without shocks}
  - {least: 1.2, most: 1.5, text: normal running}
  - {least: 1.5, most: 3, text: with shocks}
bolt_torques:
  M2: {steel: 0.31}
  M2.5: {steel: 0.62}
  M3: {steel: 1.1}
  M4: {steel: 2.5}
  M5: {steel: 5}
  M6: {steel: 8.5}
ours:
  bottom_thread_depth: "The thread is printed as going through, so this is the height of the rail."
  holes_along: "Our reading of the labels 6-M1 and L2/2 of a drawing that we have only as text."
options:
  preload:
    label: Preload
    default: standard
    choices:
      T0: {text: clearance, preload: 0, has_play: true, advice: very light motion}
      standard: {code: "", text: no preload to speak of, preload: 0, advice: "light, precise motion"}
      T1: {text: light preload, preload_of_c0: 0.02, advice: an even load with next to no vibration}
  accuracy:
    label: Accuracy
    default: H
    choices:
      H: {text: high}
      P: {text: precision}
  mounting:
    label: Rail mounting
    default: top
    choices:
      top: {code: "", text: bolted from above}
      bottom: {code: "N", text: bolted from below}
  block_under_seal:
    label: Under seals
    default: none
    choices:
      none: {code: "", text: as standard}
      U: {text: "under seals, which take up some of the clearance"}
  rail_reference:
    label: Reference side
    default: standard
    choices:
      standard: {code: "", text: standard}
      D: {text: on the opposite side of the rail}
  interchangeable:
    label: Interchangeable
    default: none
    choices:
      none: {code: "", text: "no: block and rail are matched"}
      S1: {text: "yes, code S1"}
      S2: {text: "yes, code S2"}
restrictions:
  - {when: {size: [5, 10]}, allow: {preload: [T0, standard]}, source: "Tables 5.1 and 5.2, p. II-13/14"}
  - {when: {size: [5, 7, 10, 14]}, allow: {block_under_seal: [none]}, source: "Tables 7.1 to 7.4, p.
     II-15/16"}
  - {when: {mounting: [bottom]}, allow: {interchangeable: [none]}, source: "Tables 2.1 and 2.2, p. II-7 to
     II-10"}
  - {when: {sold_as: [block, rail]}, allow: {interchangeable: [S1, S2], rail_reference: [standard]},
     source: "Tables 7.1 to 7.4, p. II-15/16"}
  - {when: {interchangeable: [S1, S2]}, write: {matched_rails: ""}, source: "Tables 7.1 to 7.4, p. II-15/16"}
  - {when: {interchangeable: [S1, S2]}, write: {jointed: ""}, source: "Tables 7.1 to 7.4, p. II-15/16"}
  - {when: {mounting: [bottom]}, write: {jointed: ""}, source: "Table 7.4, note 2, p. II-15/16"}
  - {when: {rail_reference: [D]}, write: {special_ends: ""}, source: "Table 8, p. II-15/16"}
  - {when: {layout: [jointed], interchangeable: [none]}, write: {special_ends: ""}, source: "Table 8, p.
     II-15/16"}
  - {when: {layout: [jointed], interchangeable: [none]}, note: "IKO marks this jointed rail with /A. Agree the
     number and the lengths of its pieces with IKO.", source: "p. III-29/30"}
  - {when: {layout: [special_ends]}, write: {matched_rails: ""}, source: "Table 8, p. II-15/16"}
  - {when: {size: [5], layout: [jointed]}, note: "IKO joins this rail up to 915 mm, from at most 5 pieces. Ask
     IKO before you order more.", source: "p. II-9/10"}
  - {when: {size: [7], layout: [jointed]}, note: "IKO joins this rail up to 1905 mm, from at most 7 pieces.
     Ask IKO before you order more.", source: "p. II-9/10"}
  - {when: {size: [9], layout: [jointed]}, note: "IKO joins this rail up to 1660 mm, from at most 2 pieces.
     Ask IKO before you order more.", source: "p. II-9/10"}
  - {when: {size: [12], layout: [jointed]}, note: "IKO joins this rail up to 1925 mm, from at most 2 pieces.
     Ask IKO before you order more.", source: "p. II-9/10"}
  - {when: {size: [15], layout: [jointed]}, note: "IKO joins this rail up to 1880 mm, from at most 2 pieces.
     Ask IKO before you order more.", source: "p. II-9/10"}
  - {when: {size: [20, 25], layout: [jointed]}, note: "IKO joins this rail up to 1740 mm, from at most 2
     pieces. Ask IKO before you order more.", source: "p. II-9/10"}
  - {when: {size: [10], layout: [jointed]}, note: "IKO joins this rail up to 1840 mm, from at most 7 pieces.
     Ask IKO before you order more.", source: "p. II-11/12"}
  - {when: {size: [14], layout: [jointed]}, note: "IKO joins this rail up to 1950 mm, from at most 8 pieces.
     Ask IKO before you order more.", source: "p. II-11/12"}
  - {when: {size: [18], layout: [jointed]}, note: "IKO joins this rail up to 1920 mm, from at most 3 pieces.
     Ask IKO before you order more.", source: "p. II-11/12"}
  - {when: {size: [24, 30, 42], layout: [jointed]}, note: "IKO joins this rail up to 1840 mm, from at most 3
     pieces. Ask IKO before you order more.", source: "p. II-11/12"}
order_codes:
  set: "{stem}C{blocks}R{length}{mounting}{preload}{accuracy}{interchangeable}[/{jointed+marked_end+marked_rails+rail_reference+block_under_seal}]"
  block: "{stem}C1{preload}{accuracy}{interchangeable}[/{block_under_seal}]"
  rail: "{rail_stem}R{length}B{accuracy}{interchangeable}[/{marked_end}]"
order_marks: {jointed: A, marked_end: E, marked_rails: W}
order_advice:  # p. III-35
  lubricants: {clean room: "its low-dust grease CG2, with /YCG in the code"}
by_size:
  - {rail: {tolerances: {H: {height: 20, side_offset: 25, height_variation: 15, side_offset_variation: 20},
     P: {height: 10, side_offset: 15, height_variation: 7, side_offset_variation: 10}}}}
  - {sizes: [15, 20, 30, 42], block: {nipple_part: A-M3}}
  - {sizes: [25], block: {nipple_part: B-M4}}
rails:
  - {model: LWL5R, size: 5, width: 5, height: 3.7, pitch: 15, end_distance: 7.5, min_end_distance: 4,
     max_end_distance: 11.5, hole_diameter: 2.4, counterbore_diameter: 3.6, counterbore_depth: 0.8,
     bolt: M2x6, mass_per_metre: 0.12, max_length: 210, block_shoulder_height: 2, block_corner_radius: 0.3,
     rail_shoulder_height: 0.8, rail_corner_radius: 0.2, bottom_thread: M2.5, bottom_thread_depth: 3.7,
     code_fields: {rail_stem: LWL5}}
  - {model: LWL7R, size: 7, width: 7, height: 5, pitch: 15, end_distance: 7.5, min_end_distance: 4.5,
     max_end_distance: 12, hole_diameter: 2.4, counterbore_diameter: 4.2, counterbore_depth: 2.3, bolt: M2x6,
     mass_per_metre: 0.22, max_length: 300, block_shoulder_height: 2.5, block_corner_radius: 0.2,
     rail_shoulder_height: 1.2, rail_corner_radius: 0.2, bottom_thread: M3, bottom_thread_depth: 5,
     code_fields: {rail_stem: LWL7}}
  - {model: LWL9R, size: 9, width: 9, height: 6, pitch: 20, end_distance: 10, min_end_distance: 4.5,
     max_end_distance: 14.5, hole_diameter: 3.5, counterbore_diameter: 6, counterbore_depth: 3.5, bolt: M3x8,
     mass_per_metre: 0.35, max_length: 860, block_shoulder_height: 3, block_corner_radius: 0.2,
     rail_shoulder_height: 1.5, rail_corner_radius: 0.2, bottom_thread: M4, bottom_thread_depth: 6,
     code_fields: {rail_stem: LWL9}}
  - {model: LWL12R, size: 12, width: 12, height: 8, pitch: 25, end_distance: 12.5, min_end_distance: 5,
     max_end_distance: 17.5, hole_diameter: 3.5, counterbore_diameter: 6.5, counterbore_depth: 4.5,
     bolt: M3x8, mass_per_metre: 0.65, max_length: 1000, block_shoulder_height: 4, block_corner_radius: 0.2,
     rail_shoulder_height: 2.5, rail_corner_radius: 0.2, code_fields: {rail_stem: LWL12}}
  - {model: LWL15R, size: 15, width: 15, height: 10, pitch: 40, end_distance: 20, min_end_distance: 5.5,
     max_end_distance: 25.5, hole_diameter: 3.5, counterbore_diameter: 6.5, counterbore_depth: 4.5,
     bolt: M3x10, mass_per_metre: 1.07, max_length: 1000, block_shoulder_height: 4.5,
     block_corner_radius: 0.2, rail_shoulder_height: 3, rail_corner_radius: 0.2,
     code_fields: {rail_stem: LWL15}}
  - {model: LWL20R, size: 20, width: 20, height: 11, pitch: 60, end_distance: 30, min_end_distance: 8,
     max_end_distance: 38, hole_diameter: 6, counterbore_diameter: 9.5, counterbore_depth: 5.5, bolt: M5x14,
     mass_per_metre: 1.56, max_length: 960, block_shoulder_height: 5, block_corner_radius: 0.2,
     rail_shoulder_height: 4, rail_corner_radius: 0.2, code_fields: {rail_stem: LWL20}}
  - {model: LWL25R, size: 25, width: 23, height: 15, pitch: 60, end_distance: 30, min_end_distance: 9,
     max_end_distance: 39, hole_diameter: 7, counterbore_diameter: 11, counterbore_depth: 9, bolt: M6x16,
     mass_per_metre: 2.43, max_length: 960, block_shoulder_height: 6.5, block_corner_radius: 0.7,
     rail_shoulder_height: 4, rail_corner_radius: 0.7, code_fields: {rail_stem: LWL25}}
  - {model: LWLF10R, size: 10, width: 10, height: 4, pitch: 20, end_distance: 10, min_end_distance: 4.5,
     max_end_distance: 14.5, hole_diameter: 2.9, counterbore_diameter: 4.8, counterbore_depth: 1.6,
     bolt: M2.5x7, mass_per_metre: 0.28, max_length: 300, block_shoulder_height: 2, block_corner_radius: 0.3,
     rail_shoulder_height: 1.2, rail_corner_radius: 0.2, bottom_thread: M3, bottom_thread_depth: 4,
     code_fields: {rail_stem: LWLF10}}
  - {model: LWLF14R, size: 14, width: 14, height: 5.5, pitch: 30, end_distance: 15, min_end_distance: 5.5,
     max_end_distance: 20.5, hole_diameter: 3.5, counterbore_diameter: 6, counterbore_depth: 3.2, bolt: M3x8,
     mass_per_metre: 0.54, max_length: 300, block_shoulder_height: 2.5, block_corner_radius: 0.2,
     rail_shoulder_height: 1.2, rail_corner_radius: 0.2, bottom_thread: M4, bottom_thread_depth: 5.5,
     code_fields: {rail_stem: LWLF14}}
  - {model: LWLF18R, size: 18, width: 18, height: 7, pitch: 30, end_distance: 15, min_end_distance: 5.5,
     max_end_distance: 20.5, hole_diameter: 3.5, counterbore_diameter: 6.5, counterbore_depth: 4.5,
     bolt: M3x8, mass_per_metre: 0.9, max_length: 690, block_shoulder_height: 3, block_corner_radius: 0.2,
     rail_shoulder_height: 2.5, rail_corner_radius: 0.2, bottom_thread: M4, bottom_thread_depth: 7,
     code_fields: {rail_stem: LWLF18}}
  - {model: LWLF24R, size: 24, width: 24, height: 8, pitch: 40, end_distance: 20, min_end_distance: 6.5,
     max_end_distance: 26.5, hole_diameter: 4.5, counterbore_diameter: 8, counterbore_depth: 4.5, bolt: M4x10,
     mass_per_metre: 1.39, max_length: 680, block_shoulder_height: 4, block_corner_radius: 0.2,
     rail_shoulder_height: 2.5, rail_corner_radius: 0.2, code_fields: {rail_stem: LWLF24}}
  - {model: LWLF30R, size: 30, width: 30, height: 9, pitch: 40, end_distance: 20, min_end_distance: 6.5,
     max_end_distance: 26.5, hole_diameter: 4.5, counterbore_diameter: 8, counterbore_depth: 4.5, bolt: M4x12,
     mass_per_metre: 1.98, max_length: 680, block_shoulder_height: 4.5, block_corner_radius: 0.2,
     rail_shoulder_height: 2.5, rail_corner_radius: 0.2, code_fields: {rail_stem: LWLF30}}
  - {model: LWLF42R, size: 42, width: 42, height: 10, pitch: 40, end_distance: 20, min_end_distance: 6.5,
     max_end_distance: 26.5, hole_diameter: 4.5, counterbore_diameter: 8, counterbore_depth: 4.5, bolt: M4x12,
     mass_per_metre: 2.94, max_length: 680, block_shoulder_height: 5, block_corner_radius: 0.2,
     rail_shoulder_height: 3, rail_corner_radius: 0.2, hole_row_spacing: 23, code_fields: {rail_stem: LWLF42}}
blocks:
  - {model: MLC5, rail: LWL5R, form: square, height: 6, width: 12, length: 16, body_length: 9.6, clearance: 1,
     side_offset: 3.5, hole_spacing_across: 8, thread: M2, thread_depth: 1.5, dynamic_rating: 562,
     static_rating: 841, roll_moment: 2.2, pitch_moment: 1.4, yaw_moment: 1.2, pitch_moment_pair: 8.5,
     yaw_moment_pair: 7.2, mass: 3.4, code_fields: {stem: MLC5}}
  - {model: ML5, rail: LWL5R, form: square, height: 6, width: 12, length: 19, body_length: 12.6, clearance: 1,
     side_offset: 3.5, hole_spacing_across: 8, thread: M2, thread_depth: 1.5, dynamic_rating: 676,
     static_rating: 1090, roll_moment: 2.9, pitch_moment: 2.3, yaw_moment: 1.9, pitch_moment_pair: 12.8,
     yaw_moment_pair: 10.8, mass: 4.3, code_fields: {stem: ML5}}
  - {model: MLC7, rail: LWL7R, form: square, height: 8, width: 17, length: 19, body_length: 9.6,
     clearance: 1.5, side_offset: 5, hole_spacing_across: 12, thread: M2, thread_depth: 2.5,
     dynamic_rating: 937, static_rating: 1140, roll_moment: 4.1, pitch_moment: 1.8, yaw_moment: 1.5,
     pitch_moment_pair: 14.9, yaw_moment_pair: 12.5, mass: 6.7, code_fields: {stem: MLC7}}
  - {model: ML7, rail: LWL7R, form: square, height: 8, width: 17, length: 23.5, body_length: 14.3,
     clearance: 1.5, side_offset: 5, hole_spacing_across: 12, hole_spacing_along: 8, thread: M2,
     thread_depth: 2.5, dynamic_rating: 1330, static_rating: 1890, roll_moment: 6.9, pitch_moment: 4.7,
     yaw_moment: 3.9, pitch_moment_pair: 28.2, yaw_moment_pair: 23.6, mass: 9.1, code_fields: {stem: ML7}}
  - {model: MLG7, rail: LWL7R, form: square, height: 8, width: 17, length: 31, body_length: 21.6,
     clearance: 1.5, side_offset: 5, hole_spacing_across: 12, hole_spacing_along: 12, thread: M2,
     thread_depth: 2.5, dynamic_rating: 1690, static_rating: 2650, roll_moment: 9.7, pitch_moment: 8.8,
     yaw_moment: 7.4, pitch_moment_pair: 50.7, yaw_moment_pair: 42.5, mass: 13, code_fields: {stem: MLG7}}
  - {model: MLC9, rail: LWL9R, form: square, height: 10, width: 20, length: 21.5, body_length: 11.9,
     clearance: 2, side_offset: 5.5, hole_spacing_across: 15, thread: M3, thread_depth: 3,
     dynamic_rating: 1180, static_rating: 1480, roll_moment: 6.9, pitch_moment: 2.9, yaw_moment: 2.4,
     pitch_moment_pair: 21.4, yaw_moment_pair: 18, mass: 11, code_fields: {stem: MLC9}}
  - {model: ML9, rail: LWL9R, form: square, height: 10, width: 20, length: 30, body_length: 20.8,
     clearance: 2, side_offset: 5.5, hole_spacing_across: 15, hole_spacing_along: 10, thread: M3,
     thread_depth: 3, dynamic_rating: 1810, static_rating: 2760, roll_moment: 12.8, pitch_moment: 9.1,
     yaw_moment: 7.6, pitch_moment_pair: 51.1, yaw_moment_pair: 42.9, mass: 18, code_fields: {stem: ML9}}
  - {model: MLG9, rail: LWL9R, form: square, height: 10, width: 20, length: 40.5, body_length: 30.9,
     clearance: 2, side_offset: 5.5, hole_spacing_across: 15, hole_spacing_along: 15, thread: M3,
     thread_depth: 3, dynamic_rating: 2370, static_rating: 4030, roll_moment: 18.7, pitch_moment: 18.7,
     yaw_moment: 15.7, pitch_moment_pair: 98.3, yaw_moment_pair: 82.5, mass: 26, code_fields: {stem: MLG9}}
  - {model: MLL9, rail: LWL9R, form: square, height: 10, width: 20, length: 50, body_length: 40.4,
     clearance: 2, side_offset: 5.5, hole_spacing_across: 15, hole_spacing_along: 26, holes_along: 3,
     thread: M3, thread_depth: 3, dynamic_rating: 2870, static_rating: 5300, roll_moment: 24.6,
     pitch_moment: 31.9, yaw_moment: 26.7, pitch_moment_pair: 157, yaw_moment_pair: 132, mass: 34,
     code_fields: {stem: MLL9}}
  - {model: MLC12, rail: LWL12R, form: square, height: 13, width: 27, length: 25, body_length: 13,
     clearance: 3, side_offset: 7.5, hole_spacing_across: 20, thread: M3, thread_depth: 3.5,
     dynamic_rating: 2210, static_rating: 2380, roll_moment: 14.8, pitch_moment: 5.3, yaw_moment: 4.5,
     pitch_moment_pair: 41.7, yaw_moment_pair: 35, mass: 22, code_fields: {stem: MLC12}}
  - {model: ML12, rail: LWL12R, form: square, height: 13, width: 27, length: 34, body_length: 21.6,
     clearance: 3, side_offset: 7.5, hole_spacing_across: 20, hole_spacing_along: 15, thread: M3,
     thread_depth: 3.5, dynamic_rating: 3330, static_rating: 4290, roll_moment: 26.6, pitch_moment: 15.4,
     yaw_moment: 12.9, pitch_moment_pair: 93.1, yaw_moment_pair: 78.2, mass: 34, code_fields: {stem: ML12}}
  - {model: MLG12, rail: LWL12R, form: square, height: 13, width: 27, length: 44, body_length: 32,
     clearance: 3, side_offset: 7.5, hole_spacing_across: 20, hole_spacing_along: 20, thread: M3,
     thread_depth: 3.5, dynamic_rating: 4310, static_rating: 6200, roll_moment: 38.4, pitch_moment: 30.6,
     yaw_moment: 25.7, pitch_moment_pair: 168, yaw_moment_pair: 141, mass: 48, code_fields: {stem: MLG12}}
  - {model: MLL12, rail: LWL12R, form: square, height: 13, width: 27, length: 59.5, body_length: 47.3,
     clearance: 3, side_offset: 7.5, hole_spacing_across: 20, hole_spacing_along: 30, holes_along: 3,
     thread: M3, thread_depth: 3.5, dynamic_rating: 5820, static_rating: 9540, roll_moment: 59.1,
     pitch_moment: 69.8, yaw_moment: 58.6, pitch_moment_pair: 339, yaw_moment_pair: 285, mass: 70,
     code_fields: {stem: MLL12}}
  - {model: MLC15, rail: LWL15R, form: square, height: 16, width: 32, length: 32, body_length: 17.8,
     clearance: 4, side_offset: 8.5, hole_spacing_across: 25, thread: M3, thread_depth: 4,
     dynamic_rating: 3490, static_rating: 3890, roll_moment: 30, pitch_moment: 11.7, yaw_moment: 9.8,
     pitch_moment_pair: 84.5, yaw_moment_pair: 70.9, mass: 43, code_fields: {stem: MLC15}}
  - {model: ML15, rail: LWL15R, form: square, height: 16, width: 32, length: 42, body_length: 27.9,
     clearance: 4, side_offset: 8.5, hole_spacing_across: 25, hole_spacing_along: 20, thread: M3,
     thread_depth: 4, dynamic_rating: 4980, static_rating: 6490, roll_moment: 50, pitch_moment: 29.7,
     yaw_moment: 24.9, pitch_moment_pair: 172, yaw_moment_pair: 144, mass: 63, code_fields: {stem: ML15}}
  - {model: MLG15, rail: LWL15R, form: square, height: 16, width: 32, length: 57, body_length: 42.8,
     clearance: 4, side_offset: 8.5, hole_spacing_across: 25, hole_spacing_along: 25, thread: M3,
     thread_depth: 4, dynamic_rating: 6620, static_rating: 9740, roll_moment: 75, pitch_moment: 63.9,
     yaw_moment: 53.6, pitch_moment_pair: 338, yaw_moment_pair: 284, mass: 93, code_fields: {stem: MLG15}}
  - {model: MLL15, rail: LWL15R, form: square, height: 16, width: 32, length: 72, body_length: 57.7,
     clearance: 4, side_offset: 8.5, hole_spacing_across: 25, hole_spacing_along: 40, holes_along: 3,
     thread: M3, thread_depth: 4, dynamic_rating: 8370, static_rating: 13600, roll_moment: 105,
     pitch_moment: 122, yaw_moment: 102, pitch_moment_pair: 585, yaw_moment_pair: 491, mass: 122,
     code_fields: {stem: MLL15}}
  - {model: MLC20, rail: LWL20R, form: square, height: 20, width: 40, length: 38, body_length: 22.3,
     clearance: 5, side_offset: 10, hole_spacing_across: 30, thread: M4, thread_depth: 6,
     dynamic_rating: 4580, static_rating: 5300, roll_moment: 54, pitch_moment: 19.4, yaw_moment: 16.3,
     pitch_moment_pair: 134, yaw_moment_pair: 112, mass: 89, code_fields: {stem: MLC20}}
  - {model: ML20, rail: LWL20R, form: square, height: 20, width: 40, length: 50, body_length: 34.6,
     clearance: 5, side_offset: 10, hole_spacing_across: 30, hole_spacing_along: 25, thread: M4,
     thread_depth: 6, dynamic_rating: 6650, static_rating: 9080, roll_moment: 92.6, pitch_moment: 52.7,
     yaw_moment: 44.2, pitch_moment_pair: 280, yaw_moment_pair: 235, mass: 130, code_fields: {stem: ML20}}
  - {model: MLG20, rail: LWL20R, form: square, height: 20, width: 40, length: 68, body_length: 52.3,
     clearance: 5, side_offset: 10, hole_spacing_across: 30, hole_spacing_along: 30, thread: M4,
     thread_depth: 6, dynamic_rating: 8510, static_rating: 12900, roll_moment: 131, pitch_moment: 102,
     yaw_moment: 85.7, pitch_moment_pair: 529, yaw_moment_pair: 444, mass: 189, code_fields: {stem: MLG20}}
  - {model: MLC25, rail: LWL25R, form: square, height: 25, width: 48, length: 54.5, body_length: 31.9,
     clearance: 5, side_offset: 12.5, hole_spacing_across: 35, thread: M6, thread_depth: 7,
     dynamic_rating: 9120, static_rating: 10600, roll_moment: 128, pitch_moment: 57.4, yaw_moment: 48.1,
     pitch_moment_pair: 376, yaw_moment_pair: 316, mass: 189, code_fields: {stem: MLC25}}
  - {model: ML25, rail: LWL25R, form: square, height: 25, width: 48, length: 78, body_length: 55.7,
     clearance: 5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 7, dynamic_rating: 13500, static_rating: 18500, roll_moment: 223, pitch_moment: 163,
     yaw_moment: 137, pitch_moment_pair: 887, yaw_moment_pair: 744, mass: 305, code_fields: {stem: ML25}}
  - {model: MLG25, rail: LWL25R, form: square, height: 25, width: 48, length: 98, body_length: 75.5,
     clearance: 5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 40, thread: M6,
     thread_depth: 7, dynamic_rating: 16700, static_rating: 25200, roll_moment: 303, pitch_moment: 293,
     yaw_moment: 246, pitch_moment_pair: 1480, yaw_moment_pair: 1240, mass: 405, code_fields: {stem: MLG25}}
  - {model: MLFC10, rail: LWLF10R, form: square, height: 6.5, width: 17, length: 20.5, body_length: 13.6,
     clearance: 1.5, side_offset: 3.5, hole_spacing_across: 13, thread: M2.5, thread_depth: 1.5,
     dynamic_rating: 712, static_rating: 1180, roll_moment: 6.1, pitch_moment: 2.6, yaw_moment: 2.2,
     pitch_moment_pair: 14.9, yaw_moment_pair: 12.5, mass: 6.1, code_fields: {stem: MLFC10}}
  - {model: MLF10, rail: LWLF10R, form: square, height: 6.5, width: 17, length: 24.5, body_length: 17.6,
     clearance: 1.5, side_offset: 3.5, hole_spacing_across: 13, thread: M2.5, thread_depth: 1.5,
     dynamic_rating: 849, static_rating: 1510, roll_moment: 7.8, pitch_moment: 4.2, yaw_moment: 3.5,
     pitch_moment_pair: 22.4, yaw_moment_pair: 18.8, mass: 7.6, code_fields: {stem: MLF10}}
  - {model: MLFC14, rail: LWLF14R, form: square, height: 9, width: 25, length: 22.5, body_length: 13,
     clearance: 2, side_offset: 5.5, hole_spacing_across: 19, thread: M3, thread_depth: 3,
     dynamic_rating: 1240, static_rating: 1700, roll_moment: 12.2, pitch_moment: 3.8, yaw_moment: 3.2,
     pitch_moment_pair: 24.6, yaw_moment_pair: 20.7, mass: 13, code_fields: {stem: MLFC14}}
  - {model: MLF14, rail: LWLF14R, form: square, height: 9, width: 25, length: 31.5, body_length: 22,
     clearance: 2, side_offset: 5.5, hole_spacing_across: 19, hole_spacing_along: 10, thread: M3,
     thread_depth: 3, dynamic_rating: 1770, static_rating: 2840, roll_moment: 20.3, pitch_moment: 10.1,
     yaw_moment: 8.4, pitch_moment_pair: 54.7, yaw_moment_pair: 45.9, mass: 20, code_fields: {stem: MLF14}}
  - {model: MLFG14, rail: LWLF14R, form: square, height: 9, width: 25, length: 42, body_length: 32.5,
     clearance: 2, side_offset: 5.5, hole_spacing_across: 19, hole_spacing_along: 19, thread: M3,
     thread_depth: 3, dynamic_rating: 2320, static_rating: 4160, roll_moment: 29.8, pitch_moment: 21,
     yaw_moment: 17.6, pitch_moment_pair: 104, yaw_moment_pair: 87.6, mass: 29, code_fields: {stem: MLFG14}}
  - {model: MLFC18, rail: LWLF18R, form: square, height: 12, width: 30, length: 26.5, body_length: 16.6,
     clearance: 3, side_offset: 6, hole_spacing_across: 21, thread: M3, thread_depth: 3, dynamic_rating: 1510,
     static_rating: 2120, roll_moment: 19.4, pitch_moment: 5.5, yaw_moment: 4.7, pitch_moment_pair: 35.9,
     yaw_moment_pair: 30.1, mass: 26, code_fields: {stem: MLFC18}}
  - {model: MLF18, rail: LWLF18R, form: square, height: 12, width: 30, length: 38.5, body_length: 28.6,
     clearance: 3, side_offset: 6, hole_spacing_across: 21, hole_spacing_along: 12, thread: M3,
     thread_depth: 3, dynamic_rating: 2280, static_rating: 3810, roll_moment: 34.9, pitch_moment: 16.9,
     yaw_moment: 14.2, pitch_moment_pair: 88.8, yaw_moment_pair: 74.5, mass: 42, code_fields: {stem: MLF18}}
  - {model: MLFG18, rail: LWLF18R, form: square, height: 12, width: 30, length: 50.5, body_length: 40.4,
     clearance: 3, side_offset: 6, hole_spacing_across: 23, hole_spacing_along: 24, thread: M3,
     thread_depth: 3, dynamic_rating: 2870, static_rating: 5300, roll_moment: 48.5, pitch_moment: 31.9,
     yaw_moment: 26.7, pitch_moment_pair: 159, yaw_moment_pair: 134, mass: 59, code_fields: {stem: MLFG18}}
  - {model: MLFC24, rail: LWLF24R, form: square, height: 14, width: 40, length: 30.5, body_length: 17.7,
     clearance: 3, side_offset: 8, hole_spacing_across: 28, thread: M3, thread_depth: 3.5,
     dynamic_rating: 2800, static_rating: 3340, roll_moment: 40.7, pitch_moment: 9.7, yaw_moment: 8.2,
     pitch_moment_pair: 67.6, yaw_moment_pair: 56.8, mass: 46, code_fields: {stem: MLFC24}}
  - {model: MLF24, rail: LWLF24R, form: square, height: 14, width: 40, length: 44, body_length: 31,
     clearance: 3, side_offset: 8, hole_spacing_across: 28, hole_spacing_along: 15, thread: M3,
     thread_depth: 3.5, dynamic_rating: 4310, static_rating: 6200, roll_moment: 75.6, pitch_moment: 30.6,
     yaw_moment: 25.7, pitch_moment_pair: 168, yaw_moment_pair: 141, mass: 74, code_fields: {stem: MLF24}}
  - {model: MLFG24, rail: LWLF24R, form: square, height: 14, width: 40, length: 59, body_length: 46.3,
     clearance: 3, side_offset: 8, hole_spacing_across: 28, hole_spacing_along: 28, thread: M3,
     thread_depth: 3.5, dynamic_rating: 5620, static_rating: 9060, roll_moment: 111, pitch_moment: 63.3,
     yaw_moment: 53.1, pitch_moment_pair: 321, yaw_moment_pair: 270, mass: 108, code_fields: {stem: MLFG24}}
  - {model: MLFC30, rail: LWLF30R, form: square, height: 15, width: 50, length: 35.5, body_length: 20.5,
     clearance: 3, side_offset: 10, hole_spacing_across: 35, thread: M4, thread_depth: 4.5,
     dynamic_rating: 3890, static_rating: 4540, roll_moment: 69.1, pitch_moment: 15.4, yaw_moment: 13,
     pitch_moment_pair: 107, yaw_moment_pair: 89.9, mass: 70, code_fields: {stem: MLFC30}}
  - {model: MLF30, rail: LWLF30R, form: square, height: 15, width: 50, length: 49.5, body_length: 34.8,
     clearance: 3, side_offset: 10, hole_spacing_across: 35, hole_spacing_along: 18, thread: M4,
     thread_depth: 4.5, dynamic_rating: 5970, static_rating: 8440, roll_moment: 128, pitch_moment: 48.7,
     yaw_moment: 40.8, pitch_moment_pair: 256, yaw_moment_pair: 215, mass: 111, code_fields: {stem: MLF30}}
  - {model: MLFG30, rail: LWLF30R, form: square, height: 15, width: 50, length: 68.5, body_length: 53.8,
     clearance: 3, side_offset: 10, hole_spacing_across: 35, hole_spacing_along: 35, thread: M4,
     thread_depth: 4.5, dynamic_rating: 7810, static_rating: 12300, roll_moment: 187, pitch_moment: 100,
     yaw_moment: 84.3, pitch_moment_pair: 508, yaw_moment_pair: 426, mass: 167, code_fields: {stem: MLFG30}}
  - {model: MLFC42, rail: LWLF42R, form: square, height: 16, width: 60, length: 41.5, body_length: 25.7,
     clearance: 4, side_offset: 9, hole_spacing_across: 45, thread: M4, thread_depth: 4.5,
     dynamic_rating: 5440, static_rating: 6810, roll_moment: 144, pitch_moment: 30.8, yaw_moment: 25.8,
     pitch_moment_pair: 180, yaw_moment_pair: 151, mass: 95, code_fields: {stem: MLFC42}}
  - {model: MLF42, rail: LWLF42R, form: square, height: 16, width: 60, length: 55, body_length: 39.4,
     clearance: 4, side_offset: 9, hole_spacing_across: 45, hole_spacing_along: 20, thread: M4,
     thread_depth: 4.5, dynamic_rating: 7050, static_rating: 9840, roll_moment: 209, pitch_moment: 61.3,
     yaw_moment: 51.4, pitch_moment_pair: 333, yaw_moment_pair: 280, mass: 138, code_fields: {stem: MLF42}}
  - {model: MLFG42, rail: LWLF42R, form: square, height: 16, width: 60, length: 74.5, body_length: 58.7,
     clearance: 4, side_offset: 9, hole_spacing_across: 45, hole_spacing_along: 35, thread: M4,
     thread_depth: 4.5, dynamic_rating: 9520, static_rating: 15100, roll_moment: 321, pitch_moment: 140,
     yaw_moment: 117, pitch_moment_pair: 674, yaw_moment_pair: 565, mass: 200, code_fields: {stem: MLFG42}}
left_out:
  - {model: MLC3, reason: "Its holes lie on the center line, so it has no hole spacing across."}
  - {model: ML3, reason: "Its holes lie on the center line, so it has no hole spacing across."}
  - {model: MLFC6, reason: "Its holes lie on the center line, so it has no hole spacing across."}
  - {model: MLF6, reason: "Its holes lie on the center line, so it has no hole spacing across."}
