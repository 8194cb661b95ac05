"""Material records in the forms that CAD programs give them in a STEP file."""

# Each has its unit of mass, its unit of length and their exponents. {n} is the first free number.
FUSION = "SI_UNIT(.KILO.,.GRAM.)", "SI_UNIT($,.METRE.)", "1.", "-3."
INVENTOR = "SI_UNIT($,.GRAM.)", "SI_UNIT(.CENTI.,.METRE.)", "0.", "0."
IN_POUNDS = "CONVERSION_BASED_UNIT('POUND',#{n}1)", "CONVERSION_BASED_UNIT('INCH',#{n}3)", "1.", "-3."


def material_records(n, definition, name, density, unit):
    """Without a density it has only the name."""
    mass, length = (text.format(n=n) for text in unit[:2])
    named = f"""
#{n}20=DESCRIPTIVE_REPRESENTATION_ITEM('{name}','{name}');
#{n}21=REPRESENTATION('material name',(#{n}20),#{n}30);
#{n}22=PROPERTY_DEFINITION('material property','material name',#{definition});
#{n}23=PROPERTY_DEFINITION_REPRESENTATION(#{n}22,#{n}21);
#{n}30=REPRESENTATION_CONTEXT('','3D');
"""
    if density is None:
        return named
    return f"""{named}
#{n}1=MASS_MEASURE_WITH_UNIT(MASS_MEASURE(0.45359237),#{n}2);
#{n}2=(MASS_UNIT()NAMED_UNIT(*)SI_UNIT(.KILO.,.GRAM.));
#{n}3=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#{n}4);
#{n}4=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
#{n}5=(
{" ".join(sorted(["MASS_UNIT()", "NAMED_UNIT(*)", mass]))}
);
#{n}6 = ( {" ".join(sorted(["LENGTH_UNIT()", "NAMED_UNIT(*)", length]))} );
#{n}7=DERIVED_UNIT_ELEMENT(#{n}5,{unit[2]});
#{n}8=DERIVED_UNIT_ELEMENT(#{n}6,{unit[3]});
#{n}9=DERIVED_UNIT((#{n}7,#{n}8));
#{n}10=MEASURE_REPRESENTATION_ITEM('density measure',
POSITIVE_RATIO_MEASURE({float(density)}),#{n}9);
#{n}11=REPRESENTATION('density',(#{n}10),#{n}30);
#{n}12=PROPERTY_DEFINITION('material property','density of part',#{definition});
#{n}13=PROPERTY_DEFINITION_REPRESENTATION(#{n}12,#{n}11);
"""


def step_text(*products):
    """Each product is a name, and the last three arguments of `material_records`."""
    text = "ISO-10303-21;\nHEADER;\nENDSEC;\nDATA;\n"
    for n, (name, *material) in enumerate(products, 101):
        text += (
            f"#{n}40=PRODUCT('P-{n}','{name}',$,(#1));\n#{n}41=PRODUCT_DEFINITION_FORMATION('',$,#{n}40);\n"
        )
        text += f"#{n}42=PRODUCT_DEFINITION('design','',#{n}41,#2);{material_records(n, f'{n}42', *material)}"
    return f"{text}ENDSEC;\nEND-ISO-10303-21;\n"
