# IKO LWH series. Figures from IKO's catalog CAT-1578E, pages II-107 to II-130 and the general sections.
# Model-transcribed.
format: 1
vendor: IKO
series: LWH
edition: "IKO CAT-1578E, 2019"
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: "N", moment: N*m, torque: N*m, tolerance: um}
note: >-
  The rails' names are ours. Longer rails than the standard maximum are made on request. Running parallelism
  is printed only as a chart. The ultra seal versions, M and MU, are not offered. Torques are those of
  stainless bolts up to M3, and of carbon steel bolts above.
load_rule: {smaller_share: 0.6, static_smaller_share: 1}
friction_coefficient: 0.006
max_temperature_c: 100
load_factors:
  - {least: 1, most: 1.2, text: smooth running without shocks}
  - {least: 1.2, most: 1.5, text: normal running}
  - {least: 1.5, most: 3, text: with shocks}
bolt_torques:
  M2: {steel: 0.31}
  M3: {steel: 1.1}
  M4: {steel: 4.1}
  M5: {steel: 8}
  M6: {steel: 13.6}
  M8: {steel: 32.7}
  M12: {steel: 110}
  M14: {steel: 175}
  M16: {steel: 268}
ours:
  flange_thickness: "Our reading of column H2, made without the drawing."
  max_speed_of_size: "Printed as a reference value for usual conditions, by size and for no series in
    particular."
options:
  preload:
    label: Preload
    default: standard
    choices:
      T0: {text: clearance, preload: 0, has_play: true, advice: very light motion}
      standard: {code: "", text: no preload to speak of, preload: 0, advice: "light, precise motion"}
      T1: {text: light preload, preload_of_c0: 0.02, advice: an even load with next to no vibration}
      T2: {text: medium preload, preload_of_c0: 0.05, advice: "moderate vibration or a moderately overhung
        load"}
      T3: {text: heavy preload, preload_of_c0: 0.08, advice: "vibration, shocks, overhung loads, heavy
        cutting"}
  accuracy:
    label: Accuracy
    default: H
    choices:
      H: {text: high}
      P: {text: precision}
      SP: {text: super precision}
  seal:
    label: Seals
    default: standard
    choices:
      standard: {code: "", text: standard seals}
      V: {text: "double end seals, at the outer ends of the outer blocks", lengthens_block: true}
      VV: {text: "double end seals on each of several blocks", lengthens_block: true}
      Z: {text: "scrapers, at the outer ends of the outer blocks", lengthens_block: true}
      ZZ: {text: scrapers on each of several blocks, lengthens_block: true}
  material:
    label: Material
    default: steel
    choices:
      steel: {code: "", text: carbon steel}
      stainless: {code: SL, text: stainless steel}
  block_under_seal:
    label: Under seals
    default: none
    choices:
      none: {code: "", text: as standard}
      U: {text: "under seals, which take up some of the clearance"}
  cap:
    label: Hole caps
    default: none
    choices:
      none: {code: "", text: no caps}
      F: {text: with caps}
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
  lubricator:
    label: Lubricator
    default: none
    choices:
      none: {code: "", text: no lubricator}
      Q: {text: C-Lube plates, lengthens_block: true, max_temperature_c: 80}
  bellows:
    label: Bellows
    default: none
    choices:
      none: {code: "", text: no bellows}
      fitted: {code: J, text: bellows at both ends of the rail, lengthens_block: true}
restrictions:
  - {when: {size: [8, 10, 12]}, allow: {preload: [T0, standard, T1], accuracy: [H, P], seal: [standard]},
     source: "Table 4, p. II-95/96; Table 6, p. II-97/98; Tables 7.1 to 7.4, p. II-99/100"}
  - {when: {size: [15, 20, 25, 30, 35, 45, 55, 65]}, allow: {preload: [standard, T1, T2, T3],
     block_under_seal: [none]}, source: "Table 4, p. II-95/96; Tables 7.1 to 7.4, p. II-99/100"}
  - {when: {size: [8, 10]}, allow: {cap: [none], material: [stainless]}, source: "Tables 7.1 to 7.4, p.
     II-99/100; p. II-91 to II-94"}
  - {when: {size: [35, 45, 55, 65]}, allow: {material: [steel]}, source: "p. II-91 to II-94"}
  - {when: {model: [LWHT8, LWHT10, LWHDC8, LWHD8, LWHDG8, LWHDC10, LWHD10, LWHDG10, LWHDC12, LWHDG12]},
     allow: {material: [stainless]}, source: "p. II-91 to II-94"}
  - {when: {model: [LWHG20, LWHG25, LWHG30, LWHTG20, LWHTG25, LWHTG30, LWHD15B, LWHD25B, LWHDG25, LWHD30B,
     LWHDG30, LWHSG20, LWHSG25, LWHSG30]}, allow: {material: [steel]}, source: "p. II-91 to II-94"}
  - {when: {sold_as: [block, rail]}, allow: {interchangeable: [S1, S2], rail_reference: [standard]},
     source: "Tables 7.1 to 7.4, p. II-99/100"}
  - {when: {interchangeable: [S1, S2]}, allow: {accuracy: [H, P]}, source: "Table 6, p. II-97/98"}
  - {when: {sold_as: [block]}, allow: {seal: [standard, V, Z]}, source: "p. III-33 to III-36"}
  - {when: {interchangeable: [S1, S2]}, write: {matched_rails: ""}, source: "Tables 7.1 to 7.4, p. II-99/100"}
  - {when: {size: [8, 10, 12], interchangeable: [S1, S2]}, write: {jointed: ""}, source: "Tables 7.1 to 7.4,
     p. II-99/100"}
  - {when: {layout: [jointed], interchangeable: [S1, S2]}, write: {jointed: T}, note: "IKO joins
     interchangeable rails with /T, and never with /A. Give IKO the length and the end distances of each
     piece.", source: "p. III-33/34"}
  - {when: {size: [12], material: [steel]}, write: {jointed: ""}, source: "Table 7.4, note 1, p. II-99/100"}
  - {when: {rail_reference: [D]}, write: {special_ends: ""}, source: "Table 8, p. II-99/100"}
  - {when: {layout: [jointed], interchangeable: [none]}, write: {special_ends: ""}, source: "Table 8, p.
     II-99/100"}
  - {when: {layout: [jointed], interchangeable: [none]}, note: "IKO marks this jointed rail with /A. Agree the
     number and the lengths of its pieces with IKO.", source: "p. III-29/30"}
  - {when: {layout: [special_ends]}, write: {matched_rails: ""}, source: "Table 8, p. II-99/100"}
  - {when: {layout: [one_block], seal: [VV]}, write: {seal: V}, note: "IKO keeps /VV for two or more blocks on
     a rail. On one block, /V covers both ends.", source: "p. III-35/36"}
  - {when: {layout: [one_block], seal: [ZZ]}, write: {seal: Z}, note: "IKO keeps /ZZ for two or more blocks on
     a rail. On one block, /Z covers both ends.", source: "p. III-35/36"}
  - {when: {lubricator: [Q]}, allow: {seal: [standard], bellows: [none]}, source: "Table 8, p. II-99/100"}
  - {when: {bellows: [fitted], interchangeable: [S1, S2]}, allow: {material: [steel]}, source: "Tables 7.1 to
     7.4, p. II-99/100"}
  - {when: {bellows: [fitted], interchangeable: [S1, S2], seal: [V, VV, Z, ZZ]}, note: "IKO wants to be asked
     about threads for bellows with these seals on interchangeable parts.", source: "Table 8, p. II-99/100"}
  - {when: {bellows: [fitted], interchangeable: [S1, S2]}, write: {jointed: ""}, source: "Table 8, p.
     II-99/100"}
  - {when: {bellows: [fitted], sold_as: [set, rail]}, note: "IKO's limits of the end distance do not hold with
     /J. Have the ends confirmed.", source: "the notes to the table of rail lengths"}
order_codes:
  set: "{stem}C{blocks}R{length}{suffix}{material}{preload}{accuracy}{interchangeable}[/{jointed+marked_end+marked_rails+rail_reference+cap+block_under_seal+seal+lubricator+bellows}]"
  block: "{stem}C1{suffix}{material}{preload}{accuracy}{interchangeable}[/{block_under_seal+seal+lubricator+bellows}]"
  rail: "{rail_stem}R{length}{rail_suffix}{material}{accuracy}{interchangeable}[/{jointed+marked_end+cap+bellows}]"
order_marks: {jointed: A, marked_end: E, marked_rails: W}
order_advice:  # p. III-35
  lubricants: {clean room: "its low-dust grease CG2, with /YCG in the code, which does not go with /Q",
    very short strokes: "its anti-fretting grease AF2, with /YAF in the code, which does not go with /Q"}
by_size:
  - {sizes: [8, 10, 12], rail: {tolerances: {H: {height: 20, side_offset: 25, height_variation: 15,
     side_offset_variation: 20}, P: {height: 10, side_offset: 15, height_variation: 7,
     side_offset_variation: 10}}}}
  - {sizes: [15, 20, 25, 30, 35, 45, 55, 65], rail: {tolerances: {H: {height: 40, side_offset: 50,
     height_variation: 15, side_offset_variation: 20}, P: {height: 20, side_offset: 25, height_variation: 7,
     side_offset_variation: 10}, SP: {height: 10, side_offset: 15, height_variation: 5,
     side_offset_variation: 7}}}}
  - {sizes: [12], block: {nipple_part: A-M3}}
  - {sizes: [15], block: {nipple_part: A-M4}}
  - {sizes: [20, 25, 30], block: {nipple_part: B-M6}}
  - {sizes: [35, 45, 55, 65], block: {nipple_part: JIS type 4}}
  - {sizes: [35], rail: {max_speed_of_size: 180 m/min}}
  - {sizes: [45], rail: {max_speed_of_size: 120 m/min}}
  - {sizes: [55], rail: {max_speed_of_size: 100 m/min}}
  - {sizes: [65], rail: {max_speed_of_size: 75 m/min}}
  - {sizes: [8, 10, 12], block: {load_rule: {smaller_share: 0.6, static_smaller_share: 1,
     lateral_ratio: [1/1.19, 1/1.19]}}}
  - {sizes: [35, 45, 55, 65], block: {load_rule: {smaller_share: 0.6, static_smaller_share: 1,
     reverse_ratio: [1/1.19, 1/1.19], lateral_ratio: [1/1.28, 1/1.28]}}}
rails:
  - {model: LWH8R, size: 8, width: 8, height: 6, pitch: 20, end_distance: 10, min_end_distance: 4.5,
     max_end_distance: 14.5, hole_diameter: 2.4, counterbore_diameter: 4.2, counterbore_depth: 2.3,
     bolt: M2x8, mass_per_metre: 0.32, max_length: 480, block_shoulder_height: 3.5, block_corner_radius: 0.5,
     rail_shoulder_height: 1.6, rail_corner_radius: 0.2, code_fields: {rail_stem: LWH8, rail_suffix: ""}}
  - {model: LWH10R, size: 10, width: 10, height: 7, pitch: 25, end_distance: 12.5, min_end_distance: 5,
     max_end_distance: 17.5, hole_diameter: 3.5, counterbore_diameter: 6, counterbore_depth: 3.5, bolt: M3x8,
     mass_per_metre: 0.47, max_length: 850, block_shoulder_height: 4.5, block_corner_radius: 0.5,
     rail_shoulder_height: 1.9, rail_corner_radius: 0.2, code_fields: {rail_stem: LWH10, rail_suffix: ""}}
  - {model: LWH12R, size: 12, width: 12, height: 10.5, pitch: 40, end_distance: 20, min_end_distance: 5.5,
     max_end_distance: 25.5, hole_diameter: 3.5, counterbore_diameter: 6, counterbore_depth: 4.5, bolt: M3x12,
     mass_per_metre: 0.86, max_length: 1480, max_length_with: {material=stainless: 1000},
     block_shoulder_height: 6, block_corner_radius: 0.5, rail_shoulder_height: 2.7, rail_corner_radius: 0.7,
     code_fields: {rail_stem: LWH12, rail_suffix: ""}}
  - {model: LWH15R, size: 15, width: 15, height: 15, pitch: 60, end_distance: 30, min_end_distance: 7,
     max_end_distance: 37, hole_diameter: 4.5, counterbore_diameter: 8, counterbore_depth: 6, bolt: M4x16,
     mass_per_metre: 1.47, max_length: 1500, max_length_with: {material=stainless: 1200},
     block_shoulder_height: 4, block_corner_radius: 0.5, rail_shoulder_height: 3, rail_corner_radius: 0.5,
     code_fields: {rail_stem: LWH15, rail_suffix: B},
     code_fields_with: {material=stainless: {rail_suffix: ""}}, bellows: {code: "JHS15-{closed}/{extended}",
     width: 55, height: 31, pleat_closed: 2, pleat_extended: 14, allowance: 10, plate_thickness: 5,
     pleats_per_plate: 16, pleats_without_plates: 20}}
  - {model: LWH20R, size: 20, width: 20, height: 18, pitch: 60, end_distance: 30, min_end_distance: 8,
     max_end_distance: 38, hole_diameter: 6, counterbore_diameter: 9.5, counterbore_depth: 8.5, bolt: M5x18,
     mass_per_metre: 2.56, max_length: 1980, max_length_with: {material=stainless: 1200},
     block_shoulder_height: 5, block_corner_radius: 0.5, rail_shoulder_height: 3, rail_corner_radius: 0.5,
     code_fields: {rail_stem: LWH20, rail_suffix: B},
     code_fields_with: {material=stainless: {rail_suffix: ""}}, bellows: {code: "JHS20-{closed}/{extended}",
     width: 60, height: 35, pleat_closed: 2, pleat_extended: 14, allowance: 10, plate_thickness: 5,
     pleats_per_plate: 16, pleats_without_plates: 20}}
  - {model: LWH25R, size: 25, width: 23, height: 22, pitch: 60, end_distance: 30, min_end_distance: 9,
     max_end_distance: 39, hole_diameter: 7, counterbore_diameter: 11, counterbore_depth: 9, bolt: M6x22,
     mass_per_metre: 3.5, max_length: 3000, max_length_with: {material=stainless: 1200},
     block_shoulder_height: 6, block_corner_radius: 1, rail_shoulder_height: 4, rail_corner_radius: 1,
     code_fields: {rail_stem: LWH25, rail_suffix: B},
     code_fields_with: {material=stainless: {rail_suffix: ""}}, bellows: {code: "JHS25-{closed}/{extended}",
     width: 64, height: 39, pleat_closed: 2, pleat_extended: 14, allowance: 10, plate_thickness: 5,
     pleats_per_plate: 16, pleats_without_plates: 20}}
  - {model: LWH30R, size: 30, width: 28, height: 25, pitch: 80, end_distance: 40, min_end_distance: 10,
     max_end_distance: 50, hole_diameter: 9, counterbore_diameter: 14, counterbore_depth: 12, bolt: M8x28,
     mass_per_metre: 4.82, max_length: 2960, max_length_with: {material=stainless: 1200},
     block_shoulder_height: 8, block_corner_radius: 1, rail_shoulder_height: 5, rail_corner_radius: 1,
     code_fields: {rail_stem: LWH30, rail_suffix: B},
     code_fields_with: {material=stainless: {rail_suffix: ""}}, bellows: {code: "JHS30-{closed}/{extended}",
     width: 70, height: 42, pleat_closed: 2, pleat_extended: 14, allowance: 10, plate_thickness: 5,
     pleats_per_plate: 16, pleats_without_plates: 20}}
  - {model: LWH35R, size: 35, width: 34, height: 28, pitch: 80, end_distance: 40, min_end_distance: 10,
     max_end_distance: 50, hole_diameter: 9, counterbore_diameter: 14, counterbore_depth: 12, bolt: M8x28,
     mass_per_metre: 6.85, max_length: 2960, block_shoulder_height: 8, block_corner_radius: 1,
     rail_shoulder_height: 6, rail_corner_radius: 1, code_fields: {rail_stem: LWH35, rail_suffix: B},
     bellows: {code: "JHS35-{closed}/{extended}", width: 85, height: 48, pleat_closed: 2,
     pleat_extended: 18.5, allowance: 10, plate_thickness: 5, pleats_per_plate: 16,
     pleats_without_plates: 20}}
  - {model: LWH45R, size: 45, width: 45, height: 34, pitch: 105, end_distance: 52.5, min_end_distance: 12.5,
     max_end_distance: 65, hole_diameter: 14, counterbore_diameter: 20, counterbore_depth: 17, bolt: M12x35,
     mass_per_metre: 10.7, max_length: 2940, block_shoulder_height: 8, block_corner_radius: 1.5,
     rail_shoulder_height: 7, rail_corner_radius: 1.5, code_fields: {rail_stem: LWH45, rail_suffix: B},
     bellows: {code: "JHS45-{closed}/{extended}", width: 105, height: 60, pleat_closed: 2,
     pleat_extended: 23.5, allowance: 10, plate_thickness: 5, pleats_per_plate: 16,
     pleats_without_plates: 20}}
  - {model: LWH55R, size: 55, width: 53, height: 41, pitch: 120, end_distance: 60, min_end_distance: 15,
     max_end_distance: 75, hole_diameter: 16, counterbore_diameter: 23, counterbore_depth: 20, bolt: M14x45,
     mass_per_metre: 15.5, max_length: 3000, block_shoulder_height: 10, block_corner_radius: 1.5,
     rail_shoulder_height: 8, rail_corner_radius: 1.5, code_fields: {rail_stem: LWH55, rail_suffix: B},
     bellows: {code: "JHS55-{closed}/{extended}", width: 120, height: 70, pleat_closed: 2, pleat_extended: 28,
     allowance: 10, plate_thickness: 5, pleats_per_plate: 12, pleats_without_plates: 18}}
  - {model: LWH65R, size: 65, width: 63, height: 48, pitch: 150, end_distance: 75, min_end_distance: 17,
     max_end_distance: 92, hole_diameter: 18, counterbore_diameter: 26, counterbore_depth: 22, bolt: M16x50,
     mass_per_metre: 22.2, max_length: 3000, block_shoulder_height: 10, block_corner_radius: 1.5,
     rail_shoulder_height: 10, rail_corner_radius: 1.5, code_fields: {rail_stem: LWH65, rail_suffix: B},
     bellows: {code: "JHS65-{closed}/{extended}", width: 158, height: 90, pleat_closed: 2, pleat_extended: 42,
     allowance: 10, plate_thickness: 5, pleats_per_plate: 8}}
blocks:
  - {model: LWH15B, rail: LWH15R, form: flanged, height: 24, width: 47, length: 66, body_length: 44.6,
     clearance: 4.5, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, through_hole: 4.5,
     flange_thickness: 7, dynamic_rating: 11600, static_rating: 13400, roll_moment: 112, pitch_moment: 95.6,
     yaw_moment: 95.6, pitch_moment_pair: 556, yaw_moment_pair: 556, mass: 0.22, seal_lengths: {V: 72, VV: 72,
     Z: 73, ZZ: 73}, also_named: [LWH15], code_fields: {stem: LWH15, suffix: B},
     code_fields_with: {material=stainless: {suffix: ""}}, lengths_with: {lubricator=Q: {standard: 75},
     bellows=fitted: {standard: 83}}}
  - {model: LWH20B, rail: LWH20R, form: flanged, height: 30, width: 63, length: 83, body_length: 57.2,
     clearance: 5, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, through_hole: 6,
     flange_thickness: 10, dynamic_rating: 18100, static_rating: 21100, roll_moment: 232, pitch_moment: 195,
     yaw_moment: 195, pitch_moment_pair: 1090, yaw_moment_pair: 1090, mass: 0.48, seal_lengths: {V: 91,
     VV: 91, Z: 91, ZZ: 91}, also_named: [LWH20], code_fields: {stem: LWH20, suffix: B},
     code_fields_with: {material=stainless: {suffix: ""}}, lengths_with: {lubricator=Q: {standard: 92},
     bellows=fitted: {standard: 99}}}
  - {model: LWHG20, rail: LWH20R, form: flanged, height: 30, width: 63, length: 112, body_length: 86,
     clearance: 5, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, through_hole: 6,
     flange_thickness: 10, dynamic_rating: 24100, static_rating: 31700, roll_moment: 349, pitch_moment: 421,
     yaw_moment: 421, pitch_moment_pair: 2140, yaw_moment_pair: 2140, mass: 0.71, seal_lengths: {V: 119,
     VV: 119, Z: 119, ZZ: 119}, code_fields: {stem: LWHG20, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 121}, bellows=fitted: {standard: 128}}}
  - {model: LWH25B, rail: LWH25R, form: flanged, height: 36, width: 70, length: 95, body_length: 64.7,
     clearance: 6.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, through_hole: 7,
     flange_thickness: 10, dynamic_rating: 25200, static_rating: 28800, roll_moment: 362, pitch_moment: 309,
     yaw_moment: 309, pitch_moment_pair: 1690, yaw_moment_pair: 1690, mass: 0.70, seal_lengths: {V: 104,
     VV: 104, Z: 104, ZZ: 104}, also_named: [LWH25], code_fields: {stem: LWH25, suffix: B},
     code_fields_with: {material=stainless: {suffix: ""}}, lengths_with: {lubricator=Q: {standard: 105},
     bellows=fitted: {standard: 110}}}
  - {model: LWHG25, rail: LWH25R, form: flanged, height: 36, width: 70, length: 118, body_length: 87.4,
     clearance: 6.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, through_hole: 7,
     flange_thickness: 10, dynamic_rating: 30800, static_rating: 38300, roll_moment: 483, pitch_moment: 533,
     yaw_moment: 533, pitch_moment_pair: 2740, yaw_moment_pair: 2740, mass: 0.93, seal_lengths: {V: 127,
     VV: 127, Z: 126, ZZ: 126}, code_fields: {stem: LWHG25, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 127}, bellows=fitted: {standard: 133}}}
  - {model: LWH30B, rail: LWH30R, form: flanged, height: 42, width: 90, length: 113, body_length: 80.6,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, through_hole: 9,
     flange_thickness: 10, dynamic_rating: 35400, static_rating: 40700, roll_moment: 623, pitch_moment: 536,
     yaw_moment: 536, pitch_moment_pair: 2820, yaw_moment_pair: 2820, mass: 1.28, seal_lengths: {V: 122,
     VV: 122, Z: 124, ZZ: 124}, also_named: [LWH30], code_fields: {stem: LWH30, suffix: B},
     code_fields_with: {material=stainless: {suffix: ""}}, lengths_with: {lubricator=Q: {standard: 125},
     bellows=fitted: {standard: 128}}}
  - {model: LWHG30, rail: LWH30R, form: flanged, height: 42, width: 90, length: 139, body_length: 106.6,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, through_hole: 9,
     flange_thickness: 10, dynamic_rating: 42700, static_rating: 53200, roll_moment: 814, pitch_moment: 894,
     yaw_moment: 894, pitch_moment_pair: 4460, yaw_moment_pair: 4460, mass: 1.69, seal_lengths: {V: 148,
     VV: 148, Z: 150, ZZ: 150}, code_fields: {stem: LWHG30, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 151}, bellows=fitted: {standard: 154}}}
  - {model: LWH35B, rail: LWH35R, form: flanged, height: 48, width: 100, length: 123, body_length: 86.2,
     clearance: 8, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, through_hole: 9,
     flange_thickness: 13, dynamic_rating: 48700, static_rating: 53700, roll_moment: 823, pitch_moment: 631,
     yaw_moment: 579, pitch_moment_pair: 3480, yaw_moment_pair: 3190, mass: 1.79, seal_lengths: {V: 133,
     VV: 133, Z: 133, ZZ: 133}, also_named: [LWH35], code_fields: {stem: LWH35, suffix: B},
     lengths_with: {lubricator=Q: {standard: 134}, bellows=fitted: {standard: 137}}}
  - {model: LWHG35, rail: LWH35R, form: flanged, height: 48, width: 100, length: 151, body_length: 114,
     clearance: 8, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, through_hole: 9,
     flange_thickness: 13, dynamic_rating: 59500, static_rating: 71600, roll_moment: 1100, pitch_moment: 1090,
     yaw_moment: 1000, pitch_moment_pair: 5570, yaw_moment_pair: 5110, mass: 2.35, seal_lengths: {V: 161,
     VV: 161, Z: 161, ZZ: 161}, code_fields: {stem: LWHG35, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 162}, bellows=fitted: {standard: 165}}}
  - {model: LWH45B, rail: LWH45R, form: flanged, height: 60, width: 120, length: 147, body_length: 103.4,
     clearance: 10, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, through_hole: 11,
     flange_thickness: 15, dynamic_rating: 74600, static_rating: 80200, roll_moment: 1610, pitch_moment: 1150,
     yaw_moment: 1060, pitch_moment_pair: 6190, yaw_moment_pair: 5690, mass: 3.17, seal_lengths: {V: 159,
     VV: 159, Z: 160, ZZ: 160}, also_named: [LWH45], code_fields: {stem: LWH45, suffix: B},
     lengths_with: {lubricator=Q: {standard: 160}, bellows=fitted: {standard: 160}}}
  - {model: LWHG45, rail: LWH45R, form: flanged, height: 60, width: 120, length: 190, body_length: 146.6,
     clearance: 10, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, through_hole: 11,
     flange_thickness: 15, dynamic_rating: 95200, static_rating: 114000, roll_moment: 2280,
     pitch_moment: 2240, yaw_moment: 2050, pitch_moment_pair: 11100, yaw_moment_pair: 10200, mass: 4.34,
     seal_lengths: {V: 202, VV: 202, Z: 203, ZZ: 203}, code_fields: {stem: LWHG45, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 203}, bellows=fitted: {standard: 203}}}
  - {model: LWH55B, rail: LWH55R, form: flanged, height: 70, width: 140, length: 183, body_length: 132,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, through_hole: 14,
     flange_thickness: 17, dynamic_rating: 113000, static_rating: 121000, roll_moment: 2870,
     pitch_moment: 2210, yaw_moment: 2030, pitch_moment_pair: 11600, yaw_moment_pair: 10600, mass: 5.30,
     seal_lengths: {V: 195, VV: 195, Z: 196, ZZ: 196}, also_named: [LWH55], code_fields: {stem: LWH55,
     suffix: B}, lengths_with: {lubricator=Q: {standard: 196}, bellows=fitted: {standard: 196}}}
  - {model: LWHG55, rail: LWH55R, form: flanged, height: 70, width: 140, length: 235, body_length: 183.6,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, through_hole: 14,
     flange_thickness: 17, dynamic_rating: 142000, static_rating: 168000, roll_moment: 3970,
     pitch_moment: 4120, yaw_moment: 3780, pitch_moment_pair: 20200, yaw_moment_pair: 18500, mass: 7.40,
     seal_lengths: {V: 247, VV: 247, Z: 248, ZZ: 248}, code_fields: {stem: LWHG55, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 248}, bellows=fitted: {standard: 248}}}
  - {model: LWH65B, rail: LWH65R, form: flanged, height: 90, width: 170, length: 229, body_length: 164,
     clearance: 14, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, through_hole: 16,
     flange_thickness: 23, dynamic_rating: 176000, static_rating: 184000, roll_moment: 5180,
     pitch_moment: 4130, yaw_moment: 3790, pitch_moment_pair: 22000, yaw_moment_pair: 20200, mass: 12.3,
     seal_lengths: {V: 241, VV: 241, Z: 242, ZZ: 242}, also_named: [LWH65], code_fields: {stem: LWH65,
     suffix: B}, lengths_with: {lubricator=Q: {standard: 246}, bellows=fitted: {standard: 240}}}
  - {model: LWHG65, rail: LWH65R, form: flanged, height: 90, width: 170, length: 303, body_length: 238.8,
     clearance: 14, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, through_hole: 16,
     flange_thickness: 23, dynamic_rating: 229000, static_rating: 269000, roll_moment: 7560,
     pitch_moment: 8530, yaw_moment: 7810, pitch_moment_pair: 41500, yaw_moment_pair: 38100, mass: 17.6,
     seal_lengths: {V: 316, VV: 316, Z: 317, ZZ: 317}, code_fields: {stem: LWHG65, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 321}, bellows=fitted: {standard: 314}}}
  - {model: LWHT8, rail: LWH8R, form: flanged, height: 10, width: 24, length: 24, body_length: 15.3,
     clearance: 2.1, side_offset: 8, hole_spacing_across: 19, hole_spacing_along: 10, thread: M2.3,
     through_hole: 1.9, flange_thickness: 3.5, dynamic_rating: 1510, static_rating: 2120, roll_moment: 8.8,
     pitch_moment: 5.5, yaw_moment: 4.7, pitch_moment_pair: 32, yaw_moment_pair: 26.9, mass: 0.015,
     also_named: [LWHT8SL], code_fields: {stem: LWHT8, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 32}}}
  - {model: LWHT10, rail: LWH10R, form: flanged, height: 12, width: 30, length: 32, body_length: 21.4,
     clearance: 2.4, side_offset: 10, hole_spacing_across: 24, hole_spacing_along: 12, thread: M3,
     through_hole: 2.6, flange_thickness: 4.5, dynamic_rating: 2640, static_rating: 3700, roll_moment: 19.2,
     pitch_moment: 13.3, yaw_moment: 11.1, pitch_moment_pair: 73.8, yaw_moment_pair: 61.9, mass: 0.032,
     also_named: [LWHT10SL], code_fields: {stem: LWHT10, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 42}}}
  - {model: LWHT12, rail: LWH12R, form: flanged, height: 19, width: 40, length: 46, body_length: 31.6,
     clearance: 3.2, side_offset: 14, hole_spacing_across: 32, hole_spacing_along: 15, thread: M4,
     through_hole: 3.4, flange_thickness: 6, dynamic_rating: 6260, static_rating: 8330, roll_moment: 51.6,
     pitch_moment: 44.7, yaw_moment: 37.5, pitch_moment_pair: 237, yaw_moment_pair: 199, mass: 0.11,
     code_fields: {stem: LWHT12, suffix: ""}, lengths_with: {lubricator=Q: {standard: 56}}}
  - {model: LWHT15B, rail: LWH15R, form: flanged, height: 24, width: 47, length: 66, body_length: 44.6,
     clearance: 4.5, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     flange_thickness: 7, dynamic_rating: 11600, static_rating: 13400, roll_moment: 112, pitch_moment: 95.6,
     yaw_moment: 95.6, pitch_moment_pair: 556, yaw_moment_pair: 556, mass: 0.22, seal_lengths: {V: 72, VV: 72,
     Z: 73, ZZ: 73}, also_named: [LWHT15], code_fields: {stem: LWHT15, suffix: B},
     code_fields_with: {material=stainless: {suffix: ""}}, lengths_with: {lubricator=Q: {standard: 75},
     bellows=fitted: {standard: 83}}}
  - {model: LWHT20B, rail: LWH20R, form: flanged, height: 30, width: 63, length: 83, body_length: 57.2,
     clearance: 5, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     flange_thickness: 10, dynamic_rating: 18100, static_rating: 21100, roll_moment: 232, pitch_moment: 195,
     yaw_moment: 195, pitch_moment_pair: 1090, yaw_moment_pair: 1090, mass: 0.48, seal_lengths: {V: 91,
     VV: 91, Z: 91, ZZ: 91}, also_named: [LWHT20], code_fields: {stem: LWHT20, suffix: B},
     code_fields_with: {material=stainless: {suffix: ""}}, lengths_with: {lubricator=Q: {standard: 92},
     bellows=fitted: {standard: 99}}}
  - {model: LWHTG20, rail: LWH20R, form: flanged, height: 30, width: 63, length: 112, body_length: 86,
     clearance: 5, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     flange_thickness: 10, dynamic_rating: 24100, static_rating: 31700, roll_moment: 349, pitch_moment: 421,
     yaw_moment: 421, pitch_moment_pair: 2140, yaw_moment_pair: 2140, mass: 0.71, seal_lengths: {V: 119,
     VV: 119, Z: 119, ZZ: 119}, code_fields: {stem: LWHTG20, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 121}, bellows=fitted: {standard: 128}}}
  - {model: LWHT25B, rail: LWH25R, form: flanged, height: 36, width: 70, length: 95, body_length: 64.7,
     clearance: 6.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     flange_thickness: 10, dynamic_rating: 25200, static_rating: 28800, roll_moment: 362, pitch_moment: 309,
     yaw_moment: 309, pitch_moment_pair: 1690, yaw_moment_pair: 1690, mass: 0.70, seal_lengths: {V: 104,
     VV: 104, Z: 104, ZZ: 104}, also_named: [LWHT25], code_fields: {stem: LWHT25, suffix: B},
     code_fields_with: {material=stainless: {suffix: ""}}, lengths_with: {lubricator=Q: {standard: 105},
     bellows=fitted: {standard: 110}}}
  - {model: LWHTG25, rail: LWH25R, form: flanged, height: 36, width: 70, length: 118, body_length: 87.4,
     clearance: 6.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     flange_thickness: 10, dynamic_rating: 30800, static_rating: 38300, roll_moment: 483, pitch_moment: 533,
     yaw_moment: 533, pitch_moment_pair: 2740, yaw_moment_pair: 2740, mass: 0.93, seal_lengths: {V: 127,
     VV: 127, Z: 126, ZZ: 126}, code_fields: {stem: LWHTG25, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 127}, bellows=fitted: {standard: 133}}}
  - {model: LWHT30B, rail: LWH30R, form: flanged, height: 42, width: 90, length: 113, body_length: 80.6,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     flange_thickness: 10, dynamic_rating: 35400, static_rating: 40700, roll_moment: 623, pitch_moment: 536,
     yaw_moment: 536, pitch_moment_pair: 2820, yaw_moment_pair: 2820, mass: 1.28, seal_lengths: {V: 122,
     VV: 122, Z: 124, ZZ: 124}, also_named: [LWHT30], code_fields: {stem: LWHT30, suffix: B},
     code_fields_with: {material=stainless: {suffix: ""}}, lengths_with: {lubricator=Q: {standard: 125},
     bellows=fitted: {standard: 128}}}
  - {model: LWHTG30, rail: LWH30R, form: flanged, height: 42, width: 90, length: 139, body_length: 106.6,
     clearance: 7, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     flange_thickness: 10, dynamic_rating: 42700, static_rating: 53200, roll_moment: 814, pitch_moment: 894,
     yaw_moment: 894, pitch_moment_pair: 4460, yaw_moment_pair: 4460, mass: 1.69, seal_lengths: {V: 148,
     VV: 148, Z: 150, ZZ: 150}, code_fields: {stem: LWHTG30, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 151}, bellows=fitted: {standard: 154}}}
  - {model: LWHT35B, rail: LWH35R, form: flanged, height: 48, width: 100, length: 123, body_length: 86.2,
     clearance: 8, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     flange_thickness: 13, dynamic_rating: 48700, static_rating: 53700, roll_moment: 823, pitch_moment: 631,
     yaw_moment: 579, pitch_moment_pair: 3480, yaw_moment_pair: 3190, mass: 1.79, seal_lengths: {V: 133,
     VV: 133, Z: 133, ZZ: 133}, also_named: [LWHT35], code_fields: {stem: LWHT35, suffix: B},
     lengths_with: {lubricator=Q: {standard: 134}, bellows=fitted: {standard: 137}}}
  - {model: LWHTG35, rail: LWH35R, form: flanged, height: 48, width: 100, length: 151, body_length: 114,
     clearance: 8, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     flange_thickness: 13, dynamic_rating: 59500, static_rating: 71600, roll_moment: 1100, pitch_moment: 1090,
     yaw_moment: 1000, pitch_moment_pair: 5570, yaw_moment_pair: 5110, mass: 2.35, seal_lengths: {V: 161,
     VV: 161, Z: 161, ZZ: 161}, code_fields: {stem: LWHTG35, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 162}, bellows=fitted: {standard: 165}}}
  - {model: LWHT45B, rail: LWH45R, form: flanged, height: 60, width: 120, length: 147, body_length: 103.4,
     clearance: 10, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     flange_thickness: 15, dynamic_rating: 74600, static_rating: 80200, roll_moment: 1610, pitch_moment: 1150,
     yaw_moment: 1060, pitch_moment_pair: 6190, yaw_moment_pair: 5690, mass: 3.17, seal_lengths: {V: 159,
     VV: 159, Z: 160, ZZ: 160}, also_named: [LWHT45], code_fields: {stem: LWHT45, suffix: B},
     lengths_with: {lubricator=Q: {standard: 160}, bellows=fitted: {standard: 160}}}
  - {model: LWHTG45, rail: LWH45R, form: flanged, height: 60, width: 120, length: 190, body_length: 146.6,
     clearance: 10, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     flange_thickness: 15, dynamic_rating: 95200, static_rating: 114000, roll_moment: 2280,
     pitch_moment: 2240, yaw_moment: 2050, pitch_moment_pair: 11100, yaw_moment_pair: 10200, mass: 4.34,
     seal_lengths: {V: 202, VV: 202, Z: 203, ZZ: 203}, code_fields: {stem: LWHTG45, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 203}, bellows=fitted: {standard: 203}}}
  - {model: LWHT55B, rail: LWH55R, form: flanged, height: 70, width: 140, length: 183, body_length: 132,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     flange_thickness: 17, dynamic_rating: 113000, static_rating: 121000, roll_moment: 2870,
     pitch_moment: 2210, yaw_moment: 2030, pitch_moment_pair: 11600, yaw_moment_pair: 10600, mass: 5.30,
     seal_lengths: {V: 195, VV: 195, Z: 196, ZZ: 196}, also_named: [LWHT55], code_fields: {stem: LWHT55,
     suffix: B}, lengths_with: {lubricator=Q: {standard: 196}, bellows=fitted: {standard: 196}}}
  - {model: LWHTG55, rail: LWH55R, form: flanged, height: 70, width: 140, length: 235, body_length: 183.6,
     clearance: 13, side_offset: 43.5, hole_spacing_across: 116, hole_spacing_along: 95, thread: M14,
     flange_thickness: 17, dynamic_rating: 142000, static_rating: 168000, roll_moment: 3970,
     pitch_moment: 4120, yaw_moment: 3780, pitch_moment_pair: 20200, yaw_moment_pair: 18500, mass: 7.40,
     seal_lengths: {V: 247, VV: 247, Z: 248, ZZ: 248}, code_fields: {stem: LWHTG55, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 248}, bellows=fitted: {standard: 248}}}
  - {model: LWHT65B, rail: LWH65R, form: flanged, height: 90, width: 170, length: 229, body_length: 164,
     clearance: 14, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     flange_thickness: 23, dynamic_rating: 176000, static_rating: 184000, roll_moment: 5180,
     pitch_moment: 4130, yaw_moment: 3790, pitch_moment_pair: 22000, yaw_moment_pair: 20200, mass: 12.3,
     seal_lengths: {V: 241, VV: 241, Z: 242, ZZ: 242}, also_named: [LWHT65], code_fields: {stem: LWHT65,
     suffix: B}, lengths_with: {lubricator=Q: {standard: 246}, bellows=fitted: {standard: 240}}}
  - {model: LWHTG65, rail: LWH65R, form: flanged, height: 90, width: 170, length: 303, body_length: 238.8,
     clearance: 14, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 110, thread: M16,
     flange_thickness: 23, dynamic_rating: 229000, static_rating: 269000, roll_moment: 7560,
     pitch_moment: 8530, yaw_moment: 7810, pitch_moment_pair: 41500, yaw_moment_pair: 38100, mass: 17.6,
     seal_lengths: {V: 316, VV: 316, Z: 317, ZZ: 317}, code_fields: {stem: LWHTG65, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 321}, bellows=fitted: {standard: 314}}}
  - {model: LWHDC8, rail: LWH8R, form: square, height: 11, width: 16, length: 18, body_length: 9,
     clearance: 2.1, side_offset: 4, hole_spacing_across: 10, thread: M2, thread_depth: 2.5,
     dynamic_rating: 1050, static_rating: 1270, roll_moment: 5.3, pitch_moment: 2.2, yaw_moment: 1.8,
     pitch_moment_pair: 15.5, yaw_moment_pair: 13, mass: 0.008, also_named: [LWHDC8SL],
     code_fields: {stem: LWHDC8, suffix: ""}, lengths_with: {lubricator=Q: {standard: 26}}}
  - {model: LWHD8, rail: LWH8R, form: square, height: 11, width: 16, length: 24, body_length: 15.3,
     clearance: 2.1, side_offset: 4, hole_spacing_across: 10, hole_spacing_along: 10, thread: M2,
     thread_depth: 2.5, dynamic_rating: 1510, static_rating: 2120, roll_moment: 8.8, pitch_moment: 5.5,
     yaw_moment: 4.7, pitch_moment_pair: 32, yaw_moment_pair: 26.9, mass: 0.013, also_named: [LWHD8SL],
     code_fields: {stem: LWHD8, suffix: ""}, lengths_with: {lubricator=Q: {standard: 32}}}
  - {model: LWHDG8, rail: LWH8R, form: square, height: 11, width: 16, length: 30.5, body_length: 21.7,
     clearance: 2.1, side_offset: 4, hole_spacing_across: 10, hole_spacing_along: 10, thread: M2,
     thread_depth: 2.5, dynamic_rating: 1910, static_rating: 2970, roll_moment: 12.3, pitch_moment: 10.4,
     yaw_moment: 8.8, pitch_moment_pair: 55.4, yaw_moment_pair: 46.4, mass: 0.018, also_named: [LWHDG8SL],
     code_fields: {stem: LWHDG8, suffix: ""}, lengths_with: {lubricator=Q: {standard: 38.5}}}
  - {model: LWHDC10, rail: LWH10R, form: square, height: 13, width: 20, length: 24, body_length: 13.4,
     clearance: 2.4, side_offset: 5, hole_spacing_across: 13, thread: M2.6, thread_depth: 3,
     dynamic_rating: 1920, static_rating: 2350, roll_moment: 12.2, pitch_moment: 5.8, yaw_moment: 4.8,
     pitch_moment_pair: 37.1, yaw_moment_pair: 31.2, mass: 0.018, also_named: [LWHDC10SL],
     code_fields: {stem: LWHDC10, suffix: ""}, lengths_with: {lubricator=Q: {standard: 34}}}
  - {model: LWHD10, rail: LWH10R, form: square, height: 13, width: 20, length: 32, body_length: 21.4,
     clearance: 2.4, side_offset: 5, hole_spacing_across: 13, hole_spacing_along: 12, thread: M2.6,
     thread_depth: 3, dynamic_rating: 2640, static_rating: 3700, roll_moment: 19.2, pitch_moment: 13.3,
     yaw_moment: 11.1, pitch_moment_pair: 73.8, yaw_moment_pair: 61.9, mass: 0.027, also_named: [LWHD10SL],
     code_fields: {stem: LWHD10, suffix: ""}, lengths_with: {lubricator=Q: {standard: 42}}}
  - {model: LWHDG10, rail: LWH10R, form: square, height: 13, width: 20, length: 40, body_length: 29.4,
     clearance: 2.4, side_offset: 5, hole_spacing_across: 13, hole_spacing_along: 12, thread: M2.6,
     thread_depth: 3, dynamic_rating: 3280, static_rating: 5050, roll_moment: 26.2, pitch_moment: 23.8,
     yaw_moment: 20, pitch_moment_pair: 123, yaw_moment_pair: 103, mass: 0.036, also_named: [LWHDG10SL],
     code_fields: {stem: LWHDG10, suffix: ""}, lengths_with: {lubricator=Q: {standard: 50}}}
  - {model: LWHDC12, rail: LWH12R, form: square, height: 20, width: 27, length: 34, body_length: 19.6,
     clearance: 3.2, side_offset: 7.5, hole_spacing_across: 15, thread: M4, thread_depth: 5,
     dynamic_rating: 4560, static_rating: 5300, roll_moment: 32.8, pitch_moment: 19.4, yaw_moment: 16.3,
     pitch_moment_pair: 117, yaw_moment_pair: 98.5, mass: 0.058, also_named: [LWHDC12SL],
     code_fields: {stem: LWHDC12, suffix: ""}, lengths_with: {lubricator=Q: {standard: 44}}}
  - {model: LWHD12, rail: LWH12R, form: square, height: 20, width: 27, length: 46, body_length: 31.6,
     clearance: 3.2, side_offset: 7.5, hole_spacing_across: 15, hole_spacing_along: 15, thread: M4,
     thread_depth: 5, dynamic_rating: 6260, static_rating: 8330, roll_moment: 51.6, pitch_moment: 44.7,
     yaw_moment: 37.5, pitch_moment_pair: 237, yaw_moment_pair: 199, mass: 0.091, code_fields: {stem: LWHD12,
     suffix: ""}, lengths_with: {lubricator=Q: {standard: 56}}}
  - {model: LWHDG12, rail: LWH12R, form: square, height: 20, width: 27, length: 58, body_length: 43.6,
     clearance: 3.2, side_offset: 7.5, hole_spacing_across: 15, hole_spacing_along: 15, thread: M4,
     thread_depth: 5, dynamic_rating: 7780, static_rating: 11400, roll_moment: 70.4, pitch_moment: 80.4,
     yaw_moment: 67.5, pitch_moment_pair: 399, yaw_moment_pair: 335, mass: 0.118, also_named: [LWHDG12SL],
     code_fields: {stem: LWHDG12, suffix: ""}, lengths_with: {lubricator=Q: {standard: 68}}}
  - {model: LWHD15B, rail: LWH15R, form: square, height: 28, width: 34, length: 66, body_length: 44.6,
     clearance: 4.5, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 10, dynamic_rating: 11600, static_rating: 13400, roll_moment: 112, pitch_moment: 95.6,
     yaw_moment: 95.6, pitch_moment_pair: 556, yaw_moment_pair: 556, mass: 0.23, seal_lengths: {V: 72, VV: 72,
     Z: 73, ZZ: 73}, also_named: [LWHD15], code_fields: {stem: LWHD15, suffix: B},
     lengths_with: {lubricator=Q: {standard: 75}, bellows=fitted: {standard: 83}}}
  - {model: LWHD25B, rail: LWH25R, form: square, height: 40, width: 48, length: 95, body_length: 64.7,
     clearance: 6.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 12, dynamic_rating: 25200, static_rating: 28800, roll_moment: 362, pitch_moment: 309,
     yaw_moment: 309, pitch_moment_pair: 1690, yaw_moment_pair: 1690, mass: 0.65, seal_lengths: {V: 104,
     VV: 104, Z: 104, ZZ: 104}, also_named: [LWHD25], code_fields: {stem: LWHD25, suffix: B},
     lengths_with: {lubricator=Q: {standard: 105}, bellows=fitted: {standard: 110}}}
  - {model: LWHDG25, rail: LWH25R, form: square, height: 40, width: 48, length: 118, body_length: 87.4,
     clearance: 6.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 12, dynamic_rating: 30800, static_rating: 38300, roll_moment: 483, pitch_moment: 533,
     yaw_moment: 533, pitch_moment_pair: 2740, yaw_moment_pair: 2740, mass: 0.80, seal_lengths: {V: 127,
     VV: 127, Z: 126, ZZ: 126}, code_fields: {stem: LWHDG25, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 127}, bellows=fitted: {standard: 133}}}
  - {model: LWHD30B, rail: LWH30R, form: square, height: 45, width: 60, length: 113, body_length: 80.6,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 16, dynamic_rating: 35400, static_rating: 40700, roll_moment: 623, pitch_moment: 536,
     yaw_moment: 536, pitch_moment_pair: 2820, yaw_moment_pair: 2820, mass: 1.12, seal_lengths: {V: 122,
     VV: 122, Z: 124, ZZ: 124}, also_named: [LWHD30], code_fields: {stem: LWHD30, suffix: B},
     lengths_with: {lubricator=Q: {standard: 125}, bellows=fitted: {standard: 128}}}
  - {model: LWHDG30, rail: LWH30R, form: square, height: 45, width: 60, length: 139, body_length: 106.6,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 16, dynamic_rating: 42700, static_rating: 53200, roll_moment: 814, pitch_moment: 894,
     yaw_moment: 894, pitch_moment_pair: 4460, yaw_moment_pair: 4460, mass: 1.44, seal_lengths: {V: 148,
     VV: 148, Z: 150, ZZ: 150}, code_fields: {stem: LWHDG30, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 151}, bellows=fitted: {standard: 154}}}
  - {model: LWHD35B, rail: LWH35R, form: square, height: 55, width: 70, length: 123, body_length: 86.2,
     clearance: 8, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 16, dynamic_rating: 48700, static_rating: 53700, roll_moment: 823, pitch_moment: 631,
     yaw_moment: 579, pitch_moment_pair: 3480, yaw_moment_pair: 3190, mass: 1.74, seal_lengths: {V: 133,
     VV: 133, Z: 133, ZZ: 133}, also_named: [LWHD35], code_fields: {stem: LWHD35, suffix: B},
     lengths_with: {lubricator=Q: {standard: 134}, bellows=fitted: {standard: 137}}}
  - {model: LWHDG35, rail: LWH35R, form: square, height: 55, width: 70, length: 151, body_length: 114,
     clearance: 8, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 16, dynamic_rating: 59500, static_rating: 71600, roll_moment: 1100, pitch_moment: 1090,
     yaw_moment: 1000, pitch_moment_pair: 5570, yaw_moment_pair: 5110, mass: 2.26, seal_lengths: {V: 161,
     VV: 161, Z: 161, ZZ: 161}, code_fields: {stem: LWHDG35, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 162}, bellows=fitted: {standard: 165}}}
  - {model: LWHD45B, rail: LWH45R, form: square, height: 70, width: 86, length: 147, body_length: 103.4,
     clearance: 10, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 20, dynamic_rating: 74600, static_rating: 80200, roll_moment: 1610, pitch_moment: 1150,
     yaw_moment: 1060, pitch_moment_pair: 6190, yaw_moment_pair: 5690, mass: 3.30, seal_lengths: {V: 159,
     VV: 159, Z: 160, ZZ: 160}, also_named: [LWHD45], code_fields: {stem: LWHD45, suffix: B},
     lengths_with: {lubricator=Q: {standard: 160}, bellows=fitted: {standard: 160}}}
  - {model: LWHDG45, rail: LWH45R, form: square, height: 70, width: 86, length: 190, body_length: 146.6,
     clearance: 10, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 20, dynamic_rating: 95200, static_rating: 114000, roll_moment: 2280, pitch_moment: 2240,
     yaw_moment: 2050, pitch_moment_pair: 11100, yaw_moment_pair: 10200, mass: 4.57, seal_lengths: {V: 202,
     VV: 202, Z: 203, ZZ: 203}, code_fields: {stem: LWHDG45, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 203}, bellows=fitted: {standard: 203}}}
  - {model: LWHD55B, rail: LWH55R, form: square, height: 80, width: 100, length: 183, body_length: 132,
     clearance: 13, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 75, thread: M12,
     thread_depth: 25, dynamic_rating: 113000, static_rating: 121000, roll_moment: 2870, pitch_moment: 2210,
     yaw_moment: 2030, pitch_moment_pair: 11600, yaw_moment_pair: 10600, mass: 5.36, seal_lengths: {V: 195,
     VV: 195, Z: 196, ZZ: 196}, also_named: [LWHD55], code_fields: {stem: LWHD55, suffix: B},
     lengths_with: {lubricator=Q: {standard: 196}, bellows=fitted: {standard: 196}}}
  - {model: LWHDG55, rail: LWH55R, form: square, height: 80, width: 100, length: 235, body_length: 183.6,
     clearance: 13, side_offset: 23.5, hole_spacing_across: 75, hole_spacing_along: 95, thread: M12,
     thread_depth: 25, dynamic_rating: 142000, static_rating: 168000, roll_moment: 3970, pitch_moment: 4120,
     yaw_moment: 3780, pitch_moment_pair: 20200, yaw_moment_pair: 18500, mass: 7.20, seal_lengths: {V: 247,
     VV: 247, Z: 248, ZZ: 248}, code_fields: {stem: LWHDG55, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 248}, bellows=fitted: {standard: 248}}}
  - {model: LWHD65B, rail: LWH65R, form: square, height: 90, width: 126, length: 229, body_length: 164,
     clearance: 14, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 70, thread: M16,
     thread_depth: 30, dynamic_rating: 176000, static_rating: 184000, roll_moment: 5180, pitch_moment: 4130,
     yaw_moment: 3790, pitch_moment_pair: 22000, yaw_moment_pair: 20200, mass: 9.80, seal_lengths: {V: 241,
     VV: 241, Z: 242, ZZ: 242}, also_named: [LWHD65], code_fields: {stem: LWHD65, suffix: B},
     lengths_with: {lubricator=Q: {standard: 246}, bellows=fitted: {standard: 240}}}
  - {model: LWHDG65, rail: LWH65R, form: square, height: 90, width: 126, length: 303, body_length: 238.8,
     clearance: 14, side_offset: 31.5, hole_spacing_across: 76, hole_spacing_along: 120, thread: M16,
     thread_depth: 30, dynamic_rating: 229000, static_rating: 269000, roll_moment: 7560, pitch_moment: 8530,
     yaw_moment: 7810, pitch_moment_pair: 41500, yaw_moment_pair: 38100, mass: 14.3, seal_lengths: {V: 316,
     VV: 316, Z: 317, ZZ: 317}, code_fields: {stem: LWHDG65, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 321}, bellows=fitted: {standard: 314}}}
  - {model: LWHS15B, rail: LWH15R, form: square, height: 24, width: 34, length: 66, body_length: 44.6,
     clearance: 4.5, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 8, dynamic_rating: 11600, static_rating: 13400, roll_moment: 112, pitch_moment: 95.6,
     yaw_moment: 95.6, pitch_moment_pair: 556, yaw_moment_pair: 556, mass: 0.18, seal_lengths: {V: 72, VV: 72,
     Z: 73, ZZ: 73}, also_named: [LWHS15], code_fields: {stem: LWHS15, suffix: B},
     code_fields_with: {material=stainless: {suffix: ""}}, lengths_with: {lubricator=Q: {standard: 75},
     bellows=fitted: {standard: 83}}}
  - {model: LWHS20B, rail: LWH20R, form: square, height: 30, width: 44, length: 83, body_length: 57.2,
     clearance: 5, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, thread: M5,
     thread_depth: 10, dynamic_rating: 18100, static_rating: 21100, roll_moment: 232, pitch_moment: 195,
     yaw_moment: 195, pitch_moment_pair: 1090, yaw_moment_pair: 1090, mass: 0.36, seal_lengths: {V: 91,
     VV: 91, Z: 91, ZZ: 91}, also_named: [LWHS20], code_fields: {stem: LWHS20, suffix: B},
     code_fields_with: {material=stainless: {suffix: ""}}, lengths_with: {lubricator=Q: {standard: 92},
     bellows=fitted: {standard: 99}}}
  - {model: LWHSG20, rail: LWH20R, form: square, height: 30, width: 44, length: 112, body_length: 86,
     clearance: 5, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 50, thread: M5,
     thread_depth: 10, dynamic_rating: 24100, static_rating: 31700, roll_moment: 349, pitch_moment: 421,
     yaw_moment: 421, pitch_moment_pair: 2140, yaw_moment_pair: 2140, mass: 0.53, seal_lengths: {V: 119,
     VV: 119, Z: 119, ZZ: 119}, code_fields: {stem: LWHSG20, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 121}, bellows=fitted: {standard: 128}}}
  - {model: LWHS25B, rail: LWH25R, form: square, height: 36, width: 48, length: 95, body_length: 64.7,
     clearance: 6.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 12, dynamic_rating: 25200, static_rating: 28800, roll_moment: 362, pitch_moment: 309,
     yaw_moment: 309, pitch_moment_pair: 1690, yaw_moment_pair: 1690, mass: 0.55, seal_lengths: {V: 104,
     VV: 104, Z: 104, ZZ: 104}, also_named: [LWHS25], code_fields: {stem: LWHS25, suffix: B},
     code_fields_with: {material=stainless: {suffix: ""}}, lengths_with: {lubricator=Q: {standard: 105},
     bellows=fitted: {standard: 110}}}
  - {model: LWHSG25, rail: LWH25R, form: square, height: 36, width: 48, length: 118, body_length: 87.4,
     clearance: 6.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 12, dynamic_rating: 30800, static_rating: 38300, roll_moment: 483, pitch_moment: 533,
     yaw_moment: 533, pitch_moment_pair: 2740, yaw_moment_pair: 2740, mass: 0.67, seal_lengths: {V: 127,
     VV: 127, Z: 126, ZZ: 126}, code_fields: {stem: LWHSG25, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 127}, bellows=fitted: {standard: 133}}}
  - {model: LWHS30B, rail: LWH30R, form: square, height: 42, width: 60, length: 113, body_length: 80.6,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 16, dynamic_rating: 35400, static_rating: 40700, roll_moment: 623, pitch_moment: 536,
     yaw_moment: 536, pitch_moment_pair: 2820, yaw_moment_pair: 2820, mass: 1.00, seal_lengths: {V: 122,
     VV: 122, Z: 124, ZZ: 124}, also_named: [LWHS30], code_fields: {stem: LWHS30, suffix: B},
     code_fields_with: {material=stainless: {suffix: ""}}, lengths_with: {lubricator=Q: {standard: 125},
     bellows=fitted: {standard: 128}}}
  - {model: LWHSG30, rail: LWH30R, form: square, height: 42, width: 60, length: 139, body_length: 106.6,
     clearance: 7, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 16, dynamic_rating: 42700, static_rating: 53200, roll_moment: 814, pitch_moment: 894,
     yaw_moment: 894, pitch_moment_pair: 4460, yaw_moment_pair: 4460, mass: 1.29, seal_lengths: {V: 148,
     VV: 148, Z: 150, ZZ: 150}, code_fields: {stem: LWHSG30, suffix: ""},
     lengths_with: {lubricator=Q: {standard: 151}, bellows=fitted: {standard: 154}}}
left_out:
  - {model: LWHY15, reason: "Our copy of the catalog lacks its table, pages II-131 and II-132."}
  - {model: LWHY20, reason: "Our copy of the catalog lacks its table, pages II-131 and II-132."}
  - {model: LWHY25, reason: "Our copy of the catalog lacks its table, pages II-131 and II-132."}
  - {model: LWHY30, reason: "Our copy of the catalog lacks its table, pages II-131 and II-132."}
  - {model: LWHY35, reason: "Our copy of the catalog lacks its table, pages II-131 and II-132."}
  - {model: LWHY45, reason: "Our copy of the catalog lacks its table, pages II-131 and II-132."}
