# IKO MH series. Figures from IKO's catalog CAT-1578E, pages II-107 to II-130 and the general sections.
# Model-transcribed.
format: 1
vendor: IKO
series: MH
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
max_temperature_c: 80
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
  bellows:
    label: Bellows
    default: none
    choices:
      none: {code: "", text: no bellows}
      fitted: {code: J, text: bellows at both ends of the rail, lengthens_block: true}
restrictions:
  - {when: {size: [8, 10, 12]}, allow: {preload: [T0, standard, T1], accuracy: [H, P], seal: [standard]},
     source: "Table 4, p. II-95/96; Table 6, p. II-97/98; Tables 7.1 to 7.4, p. II-99/100"}
  - {when: {size: [15, 20, 25, 30, 35, 45]}, allow: {preload: [standard, T1, T2, T3],
     block_under_seal: [none]}, source: "Table 4, p. II-95/96; Tables 7.1 to 7.4, p. II-99/100"}
  - {when: {size: [8, 10]}, allow: {cap: [none], material: [stainless]}, source: "Tables 7.1 to 7.4, p.
     II-99/100; p. II-91 to II-94"}
  - {when: {size: [35, 45]}, allow: {material: [steel]}, source: "p. II-91 to II-94"}
  - {when: {model: [MHT8, MHT10, MHDC8, MHD8, MHDG8, MHDC10, MHD10, MHDG10, MHDC12, MHDG12]},
     allow: {material: [stainless]}, source: "p. II-91 to II-94"}
  - {when: {model: [MH15, MH20, MHG20, MH25, MHG25, MH30, MHG30, MHTG15, MHTG20, MHTG25, MHTG30, MHD15, MHD25,
     MHDG25, MHD30, MHDG30, MHSG15, MHSG20, MHSG25, MHSG30]}, allow: {material: [steel]}, source: "p. II-91 to
     II-94"}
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
  - {when: {bellows: [fitted], interchangeable: [S1, S2]}, allow: {material: [steel]}, source: "Tables 7.1 to
     7.4, p. II-99/100"}
  - {when: {bellows: [fitted], interchangeable: [S1, S2], seal: [V, VV, Z, ZZ]}, note: "IKO wants to be asked
     about threads for bellows with these seals on interchangeable parts.", source: "Table 8, p. II-99/100"}
  - {when: {bellows: [fitted], interchangeable: [S1, S2]}, write: {jointed: ""}, source: "Table 8, p.
     II-99/100"}
  - {when: {bellows: [fitted], sold_as: [set, rail]}, note: "IKO's limits of the end distance do not hold with
     /J. Have the ends confirmed.", source: "the notes to the table of rail lengths"}
order_codes:
  set: "{stem}C{blocks}R{length}{material}{preload}{accuracy}{interchangeable}[/{jointed+marked_end+marked_rails+rail_reference+cap+block_under_seal+seal+bellows}]"
  block: "{stem}C1{material}{preload}{accuracy}{interchangeable}[/{block_under_seal+seal+bellows}]"
  rail: "{rail_stem}R{length}{rail_suffix}{material}{accuracy}{interchangeable}[/{jointed+marked_end+cap+bellows}]"
order_marks: {jointed: A, marked_end: E, marked_rails: W}
order_advice:  # p. III-35
  lubricants: {clean room: "its low-dust grease CG2, with /YCG in the code"}
by_size:
  - {sizes: [8, 10, 12], rail: {tolerances: {H: {height: 20, side_offset: 25, height_variation: 15,
     side_offset_variation: 20}, P: {height: 10, side_offset: 15, height_variation: 7,
     side_offset_variation: 10}}}}
  - {sizes: [15, 20, 25, 30, 35, 45], rail: {tolerances: {H: {height: 40, side_offset: 50,
     height_variation: 15, side_offset_variation: 20}, P: {height: 20, side_offset: 25, height_variation: 7,
     side_offset_variation: 10}, SP: {height: 10, side_offset: 15, height_variation: 5,
     side_offset_variation: 7}}}}
  - {sizes: [12], block: {nipple_part: A-M3}}
  - {sizes: [15], block: {nipple_part: A-M4}}
  - {sizes: [20, 25, 30], block: {nipple_part: B-M6}}
  - {sizes: [35, 45], block: {nipple_part: JIS type 4}}
  - {sizes: [35], rail: {max_speed_of_size: 180 m/min}}
  - {sizes: [45], rail: {max_speed_of_size: 120 m/min}}
  - {sizes: [8, 10, 12], block: {load_rule: {smaller_share: 0.6, static_smaller_share: 1,
     lateral_ratio: [1/1.19, 1/1.19]}}}
  - {sizes: [35, 45], block: {load_rule: {smaller_share: 0.6, static_smaller_share: 1, reverse_ratio: [1/1.19,
     1/1.19], lateral_ratio: [1/1.28, 1/1.28]}}}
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
blocks:
  - {model: MH15, rail: LWH15R, form: flanged, height: 24, width: 47, length: 66, body_length: 44.2,
     clearance: 4.5, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, through_hole: 4.5,
     flange_thickness: 7, dynamic_rating: 11600, static_rating: 13400, roll_moment: 112, pitch_moment: 95.6,
     yaw_moment: 95.6, pitch_moment_pair: 556, yaw_moment_pair: 556, mass: 0.22, seal_lengths: {V: 72, VV: 72,
     Z: 73, ZZ: 73}, code_fields: {stem: MH15}, lengths_with: {bellows=fitted: {standard: 83}}}
  - {model: MH20, rail: LWH20R, form: flanged, height: 30, width: 63, length: 83, body_length: 56,
     clearance: 5, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, through_hole: 6,
     flange_thickness: 10, dynamic_rating: 18100, static_rating: 21100, roll_moment: 232, pitch_moment: 195,
     yaw_moment: 195, pitch_moment_pair: 1090, yaw_moment_pair: 1090, mass: 0.48, seal_lengths: {V: 91,
     VV: 91, Z: 91, ZZ: 91}, code_fields: {stem: MH20}, lengths_with: {bellows=fitted: {standard: 99}}}
  - {model: MHG20, rail: LWH20R, form: flanged, height: 30, width: 63, length: 112, body_length: 84.8,
     clearance: 5, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, through_hole: 6,
     flange_thickness: 10, dynamic_rating: 24100, static_rating: 31700, roll_moment: 349, pitch_moment: 421,
     yaw_moment: 421, pitch_moment_pair: 2140, yaw_moment_pair: 2140, mass: 0.71, seal_lengths: {V: 119,
     VV: 119, Z: 119, ZZ: 119}, code_fields: {stem: MHG20}, lengths_with: {bellows=fitted: {standard: 128}}}
  - {model: MH25, rail: LWH25R, form: flanged, height: 36, width: 70, length: 95, body_length: 63.9,
     clearance: 6.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, through_hole: 7,
     flange_thickness: 10, dynamic_rating: 25200, static_rating: 28800, roll_moment: 362, pitch_moment: 309,
     yaw_moment: 309, pitch_moment_pair: 1690, yaw_moment_pair: 1690, mass: 0.70, seal_lengths: {V: 104,
     VV: 104, Z: 104, ZZ: 104}, code_fields: {stem: MH25}, lengths_with: {bellows=fitted: {standard: 110}}}
  - {model: MHG25, rail: LWH25R, form: flanged, height: 36, width: 70, length: 118, body_length: 86.6,
     clearance: 6.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, through_hole: 7,
     flange_thickness: 10, dynamic_rating: 30800, static_rating: 38300, roll_moment: 483, pitch_moment: 533,
     yaw_moment: 533, pitch_moment_pair: 2740, yaw_moment_pair: 2740, mass: 0.93, seal_lengths: {V: 127,
     VV: 127, Z: 126, ZZ: 126}, code_fields: {stem: MHG25}, lengths_with: {bellows=fitted: {standard: 133}}}
  - {model: MH30, rail: LWH30R, form: flanged, height: 42, width: 90, length: 113, body_length: 80.6,
     clearance: 9, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, through_hole: 9,
     flange_thickness: 10, dynamic_rating: 35400, static_rating: 40700, roll_moment: 623, pitch_moment: 536,
     yaw_moment: 536, pitch_moment_pair: 2820, yaw_moment_pair: 2820, mass: 1.28, seal_lengths: {V: 122,
     VV: 122, Z: 124, ZZ: 124}, code_fields: {stem: MH30}, lengths_with: {bellows=fitted: {standard: 128}}}
  - {model: MHG30, rail: LWH30R, form: flanged, height: 42, width: 90, length: 139, body_length: 106.6,
     clearance: 9, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, through_hole: 9,
     flange_thickness: 10, dynamic_rating: 42700, static_rating: 53200, roll_moment: 814, pitch_moment: 894,
     yaw_moment: 894, pitch_moment_pair: 4460, yaw_moment_pair: 4460, mass: 1.69, seal_lengths: {V: 148,
     VV: 148, Z: 150, ZZ: 150}, code_fields: {stem: MHG30}, lengths_with: {bellows=fitted: {standard: 154}}}
  - {model: MH35, rail: LWH35R, form: flanged, height: 48, width: 100, length: 123, body_length: 86.2,
     clearance: 10, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, through_hole: 9,
     flange_thickness: 13, dynamic_rating: 48700, static_rating: 53700, roll_moment: 823, pitch_moment: 631,
     yaw_moment: 579, pitch_moment_pair: 3480, yaw_moment_pair: 3190, mass: 1.79, seal_lengths: {V: 133,
     VV: 133, Z: 133, ZZ: 133}, code_fields: {stem: MH35}, lengths_with: {bellows=fitted: {standard: 137}}}
  - {model: MHG35, rail: LWH35R, form: flanged, height: 48, width: 100, length: 151, body_length: 114,
     clearance: 10, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, through_hole: 9,
     flange_thickness: 13, dynamic_rating: 59500, static_rating: 71600, roll_moment: 1100, pitch_moment: 1090,
     yaw_moment: 1000, pitch_moment_pair: 5570, yaw_moment_pair: 5110, mass: 2.35, seal_lengths: {V: 161,
     VV: 161, Z: 161, ZZ: 161}, code_fields: {stem: MHG35}, lengths_with: {bellows=fitted: {standard: 165}}}
  - {model: MH45, rail: LWH45R, form: flanged, height: 60, width: 120, length: 147, body_length: 103.4,
     clearance: 13, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, through_hole: 11,
     flange_thickness: 15, dynamic_rating: 74600, static_rating: 80200, roll_moment: 1610, pitch_moment: 1150,
     yaw_moment: 1060, pitch_moment_pair: 6190, yaw_moment_pair: 5690, mass: 3.17, seal_lengths: {V: 159,
     VV: 159, Z: 160, ZZ: 160}, code_fields: {stem: MH45}, lengths_with: {bellows=fitted: {standard: 160}}}
  - {model: MHG45, rail: LWH45R, form: flanged, height: 60, width: 120, length: 190, body_length: 146.6,
     clearance: 13, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, through_hole: 11,
     flange_thickness: 15, dynamic_rating: 95200, static_rating: 114000, roll_moment: 2280,
     pitch_moment: 2240, yaw_moment: 2050, pitch_moment_pair: 11100, yaw_moment_pair: 10200, mass: 4.34,
     seal_lengths: {V: 202, VV: 202, Z: 203, ZZ: 203}, code_fields: {stem: MHG45},
     lengths_with: {bellows=fitted: {standard: 203}}}
  - {model: MHT8, rail: LWH8R, form: flanged, height: 10, width: 24, length: 24, body_length: 15.3,
     clearance: 2.1, side_offset: 8, hole_spacing_across: 19, hole_spacing_along: 10, thread: M2.3,
     through_hole: 1.9, flange_thickness: 3.5, dynamic_rating: 1510, static_rating: 2120, roll_moment: 8.8,
     pitch_moment: 5.5, yaw_moment: 4.7, pitch_moment_pair: 32, yaw_moment_pair: 26.9, mass: 0.015,
     also_named: [MHT8SL], code_fields: {stem: MHT8}}
  - {model: MHT10, rail: LWH10R, form: flanged, height: 12, width: 30, length: 32, body_length: 21.4,
     clearance: 2.4, side_offset: 10, hole_spacing_across: 24, hole_spacing_along: 12, thread: M3,
     through_hole: 2.6, flange_thickness: 4.5, dynamic_rating: 2640, static_rating: 3700, roll_moment: 19.2,
     pitch_moment: 13.3, yaw_moment: 11.1, pitch_moment_pair: 73.8, yaw_moment_pair: 61.9, mass: 0.031,
     also_named: [MHT10SL], code_fields: {stem: MHT10}}
  - {model: MHT12, rail: LWH12R, form: flanged, height: 19, width: 40, length: 46, body_length: 31.6,
     clearance: 3.2, side_offset: 14, hole_spacing_across: 32, hole_spacing_along: 15, thread: M4,
     through_hole: 3.4, flange_thickness: 6, dynamic_rating: 6260, static_rating: 8330, roll_moment: 51.6,
     pitch_moment: 44.7, yaw_moment: 37.5, pitch_moment_pair: 237, yaw_moment_pair: 199, mass: 0.108,
     code_fields: {stem: MHT12}}
  - {model: MHT15, rail: LWH15R, form: flanged, height: 24, width: 47, length: 66, body_length: 44.2,
     clearance: 4.5, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     flange_thickness: 7, dynamic_rating: 11600, static_rating: 13400, roll_moment: 112, pitch_moment: 95.6,
     yaw_moment: 95.6, pitch_moment_pair: 556, yaw_moment_pair: 556, mass: 0.22, seal_lengths: {V: 72, VV: 72,
     Z: 73, ZZ: 73}, code_fields: {stem: MHT15}, lengths_with: {bellows=fitted: {standard: 83}}}
  - {model: MHTG15, rail: LWH15R, form: flanged, height: 24, width: 47, length: 82, body_length: 60.1,
     clearance: 4.5, side_offset: 16, hole_spacing_across: 38, hole_spacing_along: 30, thread: M5,
     through_hole: 4.4, flange_thickness: 7, dynamic_rating: 14400, static_rating: 18300, roll_moment: 153,
     pitch_moment: 172, yaw_moment: 172, pitch_moment_pair: 918, yaw_moment_pair: 918, mass: 0.29,
     seal_lengths: {V: 88, VV: 88, Z: 89, ZZ: 89}, code_fields: {stem: MHTG15},
     lengths_with: {bellows=fitted: {standard: 99}}}
  - {model: MHT20, rail: LWH20R, form: flanged, height: 30, width: 63, length: 83, body_length: 56,
     clearance: 5, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     flange_thickness: 10, dynamic_rating: 18100, static_rating: 21100, roll_moment: 232, pitch_moment: 195,
     yaw_moment: 195, pitch_moment_pair: 1090, yaw_moment_pair: 1090, mass: 0.48, seal_lengths: {V: 91,
     VV: 91, Z: 91, ZZ: 91}, code_fields: {stem: MHT20}, lengths_with: {bellows=fitted: {standard: 99}}}
  - {model: MHTG20, rail: LWH20R, form: flanged, height: 30, width: 63, length: 112, body_length: 84.8,
     clearance: 5, side_offset: 21.5, hole_spacing_across: 53, hole_spacing_along: 40, thread: M6,
     flange_thickness: 10, dynamic_rating: 24100, static_rating: 31700, roll_moment: 349, pitch_moment: 421,
     yaw_moment: 421, pitch_moment_pair: 2140, yaw_moment_pair: 2140, mass: 0.71, seal_lengths: {V: 119,
     VV: 119, Z: 119, ZZ: 119}, code_fields: {stem: MHTG20}, lengths_with: {bellows=fitted: {standard: 128}}}
  - {model: MHT25, rail: LWH25R, form: flanged, height: 36, width: 70, length: 95, body_length: 63.9,
     clearance: 6.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     flange_thickness: 10, dynamic_rating: 25200, static_rating: 28800, roll_moment: 362, pitch_moment: 309,
     yaw_moment: 309, pitch_moment_pair: 1690, yaw_moment_pair: 1690, mass: 0.70, seal_lengths: {V: 104,
     VV: 104, Z: 104, ZZ: 104}, code_fields: {stem: MHT25}, lengths_with: {bellows=fitted: {standard: 110}}}
  - {model: MHTG25, rail: LWH25R, form: flanged, height: 36, width: 70, length: 118, body_length: 86.6,
     clearance: 6.5, side_offset: 23.5, hole_spacing_across: 57, hole_spacing_along: 45, thread: M8,
     flange_thickness: 10, dynamic_rating: 30800, static_rating: 38300, roll_moment: 483, pitch_moment: 533,
     yaw_moment: 533, pitch_moment_pair: 2740, yaw_moment_pair: 2740, mass: 0.93, seal_lengths: {V: 127,
     VV: 127, Z: 126, ZZ: 126}, code_fields: {stem: MHTG25}, lengths_with: {bellows=fitted: {standard: 133}}}
  - {model: MHT30, rail: LWH30R, form: flanged, height: 42, width: 90, length: 113, body_length: 80.6,
     clearance: 9, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     flange_thickness: 10, dynamic_rating: 35400, static_rating: 40700, roll_moment: 623, pitch_moment: 536,
     yaw_moment: 536, pitch_moment_pair: 2820, yaw_moment_pair: 2820, mass: 1.28, seal_lengths: {V: 122,
     VV: 122, Z: 124, ZZ: 124}, code_fields: {stem: MHT30}, lengths_with: {bellows=fitted: {standard: 128}}}
  - {model: MHTG30, rail: LWH30R, form: flanged, height: 42, width: 90, length: 139, body_length: 106.6,
     clearance: 9, side_offset: 31, hole_spacing_across: 72, hole_spacing_along: 52, thread: M10,
     flange_thickness: 10, dynamic_rating: 42700, static_rating: 53200, roll_moment: 814, pitch_moment: 894,
     yaw_moment: 894, pitch_moment_pair: 4460, yaw_moment_pair: 4460, mass: 1.69, seal_lengths: {V: 148,
     VV: 148, Z: 150, ZZ: 150}, code_fields: {stem: MHTG30}, lengths_with: {bellows=fitted: {standard: 154}}}
  - {model: MHT35, rail: LWH35R, form: flanged, height: 48, width: 100, length: 123, body_length: 86.2,
     clearance: 10, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     flange_thickness: 13, dynamic_rating: 48700, static_rating: 53700, roll_moment: 823, pitch_moment: 631,
     yaw_moment: 579, pitch_moment_pair: 3480, yaw_moment_pair: 3190, mass: 1.79, seal_lengths: {V: 133,
     VV: 133, Z: 133, ZZ: 133}, code_fields: {stem: MHT35}, lengths_with: {bellows=fitted: {standard: 137}}}
  - {model: MHTG35, rail: LWH35R, form: flanged, height: 48, width: 100, length: 151, body_length: 114,
     clearance: 10, side_offset: 33, hole_spacing_across: 82, hole_spacing_along: 62, thread: M10,
     flange_thickness: 13, dynamic_rating: 59500, static_rating: 71600, roll_moment: 1100, pitch_moment: 1090,
     yaw_moment: 1000, pitch_moment_pair: 5570, yaw_moment_pair: 5110, mass: 2.35, seal_lengths: {V: 161,
     VV: 161, Z: 161, ZZ: 161}, code_fields: {stem: MHTG35}, lengths_with: {bellows=fitted: {standard: 165}}}
  - {model: MHT45, rail: LWH45R, form: flanged, height: 60, width: 120, length: 147, body_length: 103.4,
     clearance: 13, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     flange_thickness: 15, dynamic_rating: 74600, static_rating: 80200, roll_moment: 1610, pitch_moment: 1150,
     yaw_moment: 1060, pitch_moment_pair: 6190, yaw_moment_pair: 5690, mass: 3.17, seal_lengths: {V: 159,
     VV: 159, Z: 160, ZZ: 160}, code_fields: {stem: MHT45}, lengths_with: {bellows=fitted: {standard: 160}}}
  - {model: MHTG45, rail: LWH45R, form: flanged, height: 60, width: 120, length: 190, body_length: 146.6,
     clearance: 13, side_offset: 37.5, hole_spacing_across: 100, hole_spacing_along: 80, thread: M12,
     flange_thickness: 15, dynamic_rating: 95200, static_rating: 114000, roll_moment: 2280,
     pitch_moment: 2240, yaw_moment: 2050, pitch_moment_pair: 11100, yaw_moment_pair: 10200, mass: 4.34,
     seal_lengths: {V: 202, VV: 202, Z: 203, ZZ: 203}, code_fields: {stem: MHTG45},
     lengths_with: {bellows=fitted: {standard: 203}}}
  - {model: MHDC8, rail: LWH8R, form: square, height: 11, width: 16, length: 18, body_length: 9,
     clearance: 2.1, side_offset: 4, hole_spacing_across: 10, thread: M2, thread_depth: 2.5,
     dynamic_rating: 1050, static_rating: 1270, roll_moment: 5.3, pitch_moment: 2.2, yaw_moment: 1.8,
     pitch_moment_pair: 15.5, yaw_moment_pair: 13, mass: 0.008, also_named: [MHDC8SL],
     code_fields: {stem: MHDC8}}
  - {model: MHD8, rail: LWH8R, form: square, height: 11, width: 16, length: 24, body_length: 15.3,
     clearance: 2.1, side_offset: 4, hole_spacing_across: 10, hole_spacing_along: 10, thread: M2,
     thread_depth: 2.5, dynamic_rating: 1510, static_rating: 2120, roll_moment: 8.8, pitch_moment: 5.5,
     yaw_moment: 4.7, pitch_moment_pair: 32, yaw_moment_pair: 26.9, mass: 0.013, also_named: [MHD8SL],
     code_fields: {stem: MHD8}}
  - {model: MHDG8, rail: LWH8R, form: square, height: 11, width: 16, length: 30.5, body_length: 21.7,
     clearance: 2.1, side_offset: 4, hole_spacing_across: 10, hole_spacing_along: 10, thread: M2,
     thread_depth: 2.5, dynamic_rating: 1910, static_rating: 2970, roll_moment: 12.3, pitch_moment: 10.4,
     yaw_moment: 8.8, pitch_moment_pair: 55.4, yaw_moment_pair: 46.4, mass: 0.018, also_named: [MHDG8SL],
     code_fields: {stem: MHDG8}}
  - {model: MHDC10, rail: LWH10R, form: square, height: 13, width: 20, length: 24, body_length: 13.4,
     clearance: 2.4, side_offset: 5, hole_spacing_across: 13, thread: M2.6, thread_depth: 3,
     dynamic_rating: 1920, static_rating: 2350, roll_moment: 12.2, pitch_moment: 5.8, yaw_moment: 4.8,
     pitch_moment_pair: 37.1, yaw_moment_pair: 31.2, mass: 0.018, also_named: [MHDC10SL],
     code_fields: {stem: MHDC10}}
  - {model: MHD10, rail: LWH10R, form: square, height: 13, width: 20, length: 32, body_length: 21.4,
     clearance: 2.4, side_offset: 5, hole_spacing_across: 13, hole_spacing_along: 12, thread: M2.6,
     thread_depth: 3, dynamic_rating: 2640, static_rating: 3700, roll_moment: 19.2, pitch_moment: 13.3,
     yaw_moment: 11.1, pitch_moment_pair: 73.8, yaw_moment_pair: 61.9, mass: 0.026, also_named: [MHD10SL],
     code_fields: {stem: MHD10}}
  - {model: MHDG10, rail: LWH10R, form: square, height: 13, width: 20, length: 40, body_length: 29.4,
     clearance: 2.4, side_offset: 5, hole_spacing_across: 13, hole_spacing_along: 12, thread: M2.6,
     thread_depth: 3, dynamic_rating: 3280, static_rating: 5050, roll_moment: 26.2, pitch_moment: 23.8,
     yaw_moment: 20, pitch_moment_pair: 123, yaw_moment_pair: 103, mass: 0.035, also_named: [MHDG10SL],
     code_fields: {stem: MHDG10}}
  - {model: MHDC12, rail: LWH12R, form: square, height: 20, width: 27, length: 34, body_length: 19.6,
     clearance: 3.2, side_offset: 7.5, hole_spacing_across: 15, thread: M4, thread_depth: 5,
     dynamic_rating: 4560, static_rating: 5300, roll_moment: 32.8, pitch_moment: 19.4, yaw_moment: 16.3,
     pitch_moment_pair: 117, yaw_moment_pair: 98.5, mass: 0.057, also_named: [MHDC12SL],
     code_fields: {stem: MHDC12}}
  - {model: MHD12, rail: LWH12R, form: square, height: 20, width: 27, length: 46, body_length: 31.6,
     clearance: 3.2, side_offset: 7.5, hole_spacing_across: 15, hole_spacing_along: 15, thread: M4,
     thread_depth: 5, dynamic_rating: 6260, static_rating: 8330, roll_moment: 51.6, pitch_moment: 44.7,
     yaw_moment: 37.5, pitch_moment_pair: 237, yaw_moment_pair: 199, mass: 0.089, code_fields: {stem: MHD12}}
  - {model: MHDG12, rail: LWH12R, form: square, height: 20, width: 27, length: 58, body_length: 43.6,
     clearance: 3.2, side_offset: 7.5, hole_spacing_across: 15, hole_spacing_along: 15, thread: M4,
     thread_depth: 5, dynamic_rating: 7780, static_rating: 11400, roll_moment: 70.4, pitch_moment: 80.4,
     yaw_moment: 67.5, pitch_moment_pair: 399, yaw_moment_pair: 335, mass: 0.115, also_named: [MHDG12SL],
     code_fields: {stem: MHDG12}}
  - {model: MHD15, rail: LWH15R, form: square, height: 28, width: 34, length: 66, body_length: 44.2,
     clearance: 4.5, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 10, dynamic_rating: 11600, static_rating: 13400, roll_moment: 112, pitch_moment: 95.6,
     yaw_moment: 95.6, pitch_moment_pair: 556, yaw_moment_pair: 556, mass: 0.23, seal_lengths: {V: 72, VV: 72,
     Z: 73, ZZ: 73}, code_fields: {stem: MHD15}, lengths_with: {bellows=fitted: {standard: 83}}}
  - {model: MHD25, rail: LWH25R, form: square, height: 40, width: 48, length: 95, body_length: 63.9,
     clearance: 6.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 12, dynamic_rating: 25200, static_rating: 28800, roll_moment: 362, pitch_moment: 309,
     yaw_moment: 309, pitch_moment_pair: 1690, yaw_moment_pair: 1690, mass: 0.65, seal_lengths: {V: 104,
     VV: 104, Z: 104, ZZ: 104}, code_fields: {stem: MHD25}, lengths_with: {bellows=fitted: {standard: 110}}}
  - {model: MHDG25, rail: LWH25R, form: square, height: 40, width: 48, length: 118, body_length: 86.6,
     clearance: 6.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 12, dynamic_rating: 30800, static_rating: 38300, roll_moment: 483, pitch_moment: 533,
     yaw_moment: 533, pitch_moment_pair: 2740, yaw_moment_pair: 2740, mass: 0.80, seal_lengths: {V: 127,
     VV: 127, Z: 126, ZZ: 126}, code_fields: {stem: MHDG25}, lengths_with: {bellows=fitted: {standard: 133}}}
  - {model: MHD30, rail: LWH30R, form: square, height: 45, width: 60, length: 113, body_length: 80.6,
     clearance: 9, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 16, dynamic_rating: 35400, static_rating: 40700, roll_moment: 623, pitch_moment: 536,
     yaw_moment: 536, pitch_moment_pair: 2820, yaw_moment_pair: 2820, mass: 1.12, seal_lengths: {V: 122,
     VV: 122, Z: 124, ZZ: 124}, code_fields: {stem: MHD30}, lengths_with: {bellows=fitted: {standard: 128}}}
  - {model: MHDG30, rail: LWH30R, form: square, height: 45, width: 60, length: 139, body_length: 106.6,
     clearance: 9, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 16, dynamic_rating: 42700, static_rating: 53200, roll_moment: 814, pitch_moment: 894,
     yaw_moment: 894, pitch_moment_pair: 4460, yaw_moment_pair: 4460, mass: 1.44, seal_lengths: {V: 148,
     VV: 148, Z: 150, ZZ: 150}, code_fields: {stem: MHDG30}, lengths_with: {bellows=fitted: {standard: 154}}}
  - {model: MHD35, rail: LWH35R, form: square, height: 55, width: 70, length: 123, body_length: 86.2,
     clearance: 10, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 16, dynamic_rating: 48700, static_rating: 53700, roll_moment: 823, pitch_moment: 631,
     yaw_moment: 579, pitch_moment_pair: 3480, yaw_moment_pair: 3190, mass: 1.74, seal_lengths: {V: 133,
     VV: 133, Z: 133, ZZ: 133}, code_fields: {stem: MHD35}, lengths_with: {bellows=fitted: {standard: 137}}}
  - {model: MHDG35, rail: LWH35R, form: square, height: 55, width: 70, length: 151, body_length: 114,
     clearance: 10, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 72, thread: M8,
     thread_depth: 16, dynamic_rating: 59500, static_rating: 71600, roll_moment: 1100, pitch_moment: 1090,
     yaw_moment: 1000, pitch_moment_pair: 5570, yaw_moment_pair: 5110, mass: 2.26, seal_lengths: {V: 161,
     VV: 161, Z: 161, ZZ: 161}, code_fields: {stem: MHDG35}, lengths_with: {bellows=fitted: {standard: 165}}}
  - {model: MHD45, rail: LWH45R, form: square, height: 70, width: 86, length: 147, body_length: 103.4,
     clearance: 13, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 20, dynamic_rating: 74600, static_rating: 80200, roll_moment: 1610, pitch_moment: 1150,
     yaw_moment: 1060, pitch_moment_pair: 6190, yaw_moment_pair: 5690, mass: 3.30, seal_lengths: {V: 159,
     VV: 159, Z: 160, ZZ: 160}, code_fields: {stem: MHD45}, lengths_with: {bellows=fitted: {standard: 160}}}
  - {model: MHDG45, rail: LWH45R, form: square, height: 70, width: 86, length: 190, body_length: 146.6,
     clearance: 13, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 80, thread: M10,
     thread_depth: 20, dynamic_rating: 95200, static_rating: 114000, roll_moment: 2280, pitch_moment: 2240,
     yaw_moment: 2050, pitch_moment_pair: 11100, yaw_moment_pair: 10200, mass: 4.57, seal_lengths: {V: 202,
     VV: 202, Z: 203, ZZ: 203}, code_fields: {stem: MHDG45}, lengths_with: {bellows=fitted: {standard: 203}}}
  - {model: MHS15, rail: LWH15R, form: square, height: 24, width: 34, length: 66, body_length: 44.2,
     clearance: 4.5, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 8, dynamic_rating: 11600, static_rating: 13400, roll_moment: 112, pitch_moment: 95.6,
     yaw_moment: 95.6, pitch_moment_pair: 556, yaw_moment_pair: 556, mass: 0.18, seal_lengths: {V: 72, VV: 72,
     Z: 73, ZZ: 73}, code_fields: {stem: MHS15}, lengths_with: {bellows=fitted: {standard: 83}}}
  - {model: MHSG15, rail: LWH15R, form: square, height: 24, width: 34, length: 82, body_length: 60.1,
     clearance: 4.5, side_offset: 9.5, hole_spacing_across: 26, hole_spacing_along: 26, thread: M4,
     thread_depth: 8, dynamic_rating: 14400, static_rating: 18300, roll_moment: 153, pitch_moment: 172,
     yaw_moment: 172, pitch_moment_pair: 918, yaw_moment_pair: 918, mass: 0.25, seal_lengths: {V: 88, VV: 88,
     Z: 89, ZZ: 89}, code_fields: {stem: MHSG15}, lengths_with: {bellows=fitted: {standard: 99}}}
  - {model: MHS20, rail: LWH20R, form: square, height: 30, width: 44, length: 83, body_length: 56,
     clearance: 5, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 36, thread: M5,
     thread_depth: 10, dynamic_rating: 18100, static_rating: 21100, roll_moment: 232, pitch_moment: 195,
     yaw_moment: 195, pitch_moment_pair: 1090, yaw_moment_pair: 1090, mass: 0.36, seal_lengths: {V: 91,
     VV: 91, Z: 91, ZZ: 91}, code_fields: {stem: MHS20}, lengths_with: {bellows=fitted: {standard: 99}}}
  - {model: MHSG20, rail: LWH20R, form: square, height: 30, width: 44, length: 112, body_length: 84.8,
     clearance: 5, side_offset: 12, hole_spacing_across: 32, hole_spacing_along: 50, thread: M5,
     thread_depth: 10, dynamic_rating: 24100, static_rating: 31700, roll_moment: 349, pitch_moment: 421,
     yaw_moment: 421, pitch_moment_pair: 2140, yaw_moment_pair: 2140, mass: 0.53, seal_lengths: {V: 119,
     VV: 119, Z: 119, ZZ: 119}, code_fields: {stem: MHSG20}, lengths_with: {bellows=fitted: {standard: 128}}}
  - {model: MHS25, rail: LWH25R, form: square, height: 36, width: 48, length: 95, body_length: 63.9,
     clearance: 6.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 12, dynamic_rating: 25200, static_rating: 28800, roll_moment: 362, pitch_moment: 309,
     yaw_moment: 309, pitch_moment_pair: 1690, yaw_moment_pair: 1690, mass: 0.55, seal_lengths: {V: 104,
     VV: 104, Z: 104, ZZ: 104}, code_fields: {stem: MHS25}, lengths_with: {bellows=fitted: {standard: 110}}}
  - {model: MHSG25, rail: LWH25R, form: square, height: 36, width: 48, length: 118, body_length: 86.6,
     clearance: 6.5, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 50, thread: M6,
     thread_depth: 12, dynamic_rating: 30800, static_rating: 38300, roll_moment: 483, pitch_moment: 533,
     yaw_moment: 533, pitch_moment_pair: 2740, yaw_moment_pair: 2740, mass: 0.67, seal_lengths: {V: 127,
     VV: 127, Z: 126, ZZ: 126}, code_fields: {stem: MHSG25}, lengths_with: {bellows=fitted: {standard: 133}}}
  - {model: MHS30, rail: LWH30R, form: square, height: 42, width: 60, length: 113, body_length: 80.6,
     clearance: 9, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 16, dynamic_rating: 35400, static_rating: 40700, roll_moment: 623, pitch_moment: 536,
     yaw_moment: 536, pitch_moment_pair: 2820, yaw_moment_pair: 2820, mass: 1.00, seal_lengths: {V: 122,
     VV: 122, Z: 124, ZZ: 124}, code_fields: {stem: MHS30}, lengths_with: {bellows=fitted: {standard: 128}}}
  - {model: MHSG30, rail: LWH30R, form: square, height: 42, width: 60, length: 139, body_length: 106.6,
     clearance: 9, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 60, thread: M8,
     thread_depth: 16, dynamic_rating: 42700, static_rating: 53200, roll_moment: 814, pitch_moment: 894,
     yaw_moment: 894, pitch_moment_pair: 4460, yaw_moment_pair: 4460, mass: 1.29, seal_lengths: {V: 148,
     VV: 148, Z: 150, ZZ: 150}, code_fields: {stem: MHSG30}, lengths_with: {bellows=fitted: {standard: 154}}}
