<?xml version="1.0" encoding="UTF-8"?>

<!-- A made-up T-junction, as netconvert writes it. -->
<net version="1.9" junctionCornerDetail="5" limitTurnSpeed="5.50">

    <location netOffset="0.00,0.00" convBoundary="-120.00,-25.00,120.00,10.00" origBoundary="-120.00,-25.00,120.00,10.00" projParameter="!"/>

    <edge id=":Market_0" function="internal">
        <lane id=":Market_0_0" index="0" speed="13.89" length="14.38" shape="5.98,2.10 -8.38,1.60"/>
    </edge>
    <edge id=":Market_1" function="internal">
        <lane id=":Market_1_0" index="0" speed="9.66" length="3.42" shape="5.98,2.10 2.66,1.28"/>
    </edge>
    <edge id=":Market_6" function="internal">
        <lane id=":Market_6_0" index="0" speed="9.66" length="11.37" shape="2.66,1.28 -0.12,-0.60 -2.37,-3.52 -4.08,-7.50"/>
    </edge>
    <edge id=":Market_2" function="internal">
        <lane id=":Market_2_0" index="0" speed="8.40" length="11.02" shape="-1.03,-8.47 0.26,-5.40 1.90,-3.14 3.90,-1.70 6.25,-1.08"/>
    </edge>
    <edge id=":Market_3" function="internal">
        <lane id=":Market_3_0" index="0" speed="7.56" length="15.53" shape="-1.03,-8.47 -0.28,-4.07 -1.26,-0.92 -3.96,0.97 -8.38,1.60"/>
    </edge>
    <edge id=":Market_4" function="internal">
        <lane id=":Market_4_0" index="0" speed="5.94" length="9.09" shape="-8.38,-1.60 -5.79,-1.97 -4.21,-3.07 -3.64,-4.92 -4.08,-7.50"/>
    </edge>
    <edge id=":Market_5" function="internal">
        <lane id=":Market_5_0" index="0" speed="13.89" length="14.64" shape="-8.38,-1.60 6.25,-1.08"/>
    </edge>

    <edge id="east-in" from="E" to="Market" name="High Street" priority="-1">
        <lane id="east-in_0" index="0" speed="13.89" length="114.28" shape="119.87,11.59 5.98,2.10"/>
    </edge>
    <edge id="east-out" from="Market" to="E" name="High Street" priority="-1">
        <lane id="east-out_0" index="0" speed="13.89" length="114.28" shape="6.25,-1.08 120.13,8.41"/>
    </edge>
    <edge id="south-in" from="S" to="Market" name="Mill Lane" priority="-1">
        <lane id="south-in_0" index="0" speed="8.33" length="17.86" shape="-6.48,-25.49 -1.03,-8.47"/>
    </edge>
    <edge id="south-out" from="Market" to="S" name="Mill Lane" priority="-1">
        <lane id="south-out_0" index="0" speed="8.33" length="17.86" shape="-4.08,-7.50 -9.52,-24.51"/>
    </edge>
    <edge id="west-in" from="W" to="Market" name="High Street" priority="-1">
        <lane id="west-in_0" index="0" speed="13.89" length="111.62" shape="-120.00,-1.60 -8.38,-1.60"/>
    </edge>
    <edge id="west-out" from="Market" to="W" name="High Street" priority="-1">
        <lane id="west-out_0" index="0" speed="13.89" length="111.62" shape="-8.38,1.60 -120.00,1.60"/>
    </edge>

    <tlLogic id="Market" type="static" programID="0" offset="0">
        <phase duration="42" state="GgrrGG"/>
        <phase duration="3"  state="yyrryy"/>
        <phase duration="42" state="rrGGGr"/>
        <phase duration="3"  state="rryyyr"/>
    </tlLogic>

    <junction id="E" type="dead_end" x="120.00" y="10.00" incLanes="east-out_0" intLanes="" shape="120.00,10.00 120.27,6.81 120.00,10.00"/>
    <junction id="Market" type="traffic_light" x="0.00" y="0.00" incLanes="east-in_0 south-in_0 west-in_0" intLanes=":Market_0_0 :Market_6_0 :Market_2_0 :Market_3_0 :Market_4_0 :Market_5_0" shape="5.85,3.70 6.38,-2.68 3.96,-3.52 2.92,-4.42 1.99,-5.62 1.18,-7.13 0.49,-8.96 -5.60,-7.01 -5.37,-4.89 -5.69,-4.15 -6.30,-3.62 -7.20,-3.31 -8.38,-3.20 -8.38,3.20">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="110000" foes="111000" cont="1"/>
        <request index="2" response="100000" foes="100000" cont="0"/>
        <request index="3" response="100011" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000010" cont="0"/>
        <request index="5" response="000000" foes="001110" cont="0"/>
    </junction>
    <junction id="S" type="dead_end" x="-8.00" y="-25.00" incLanes="south-out_0" intLanes="" shape="-8.00,-25.00 -11.05,-24.02 -8.00,-25.00"/>
    <junction id="W" type="dead_end" x="-120.00" y="0.00" incLanes="west-out_0" intLanes="" shape="-120.00,0.00 -120.00,3.20 -120.00,0.00"/>

    <junction id=":Market_6_0" type="internal" x="2.66" y="1.28" incLanes=":Market_1_0 west-in_0" intLanes=":Market_3_0 :Market_4_0 :Market_5_0"/>

    <connection from="east-in" to="west-out" fromLane="0" toLane="0" via=":Market_0_0" tl="Market" linkIndex="0" dir="s" state="O"/>
    <connection from="east-in" to="south-out" fromLane="0" toLane="0" via=":Market_1_0" tl="Market" linkIndex="1" dir="l" state="o"/>
    <connection from="south-in" to="east-out" fromLane="0" toLane="0" via=":Market_2_0" tl="Market" linkIndex="2" dir="r" state="o"/>
    <connection from="south-in" to="west-out" fromLane="0" toLane="0" via=":Market_3_0" tl="Market" linkIndex="3" dir="l" state="o"/>
    <connection from="west-in" to="south-out" fromLane="0" toLane="0" via=":Market_4_0" tl="Market" linkIndex="4" dir="r" state="O"/>
    <connection from="west-in" to="east-out" fromLane="0" toLane="0" via=":Market_5_0" tl="Market" linkIndex="5" dir="s" state="O"/>

    <connection from=":Market_0" to="west-out" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Market_1" to="south-out" fromLane="0" toLane="0" via=":Market_6_0" dir="l" state="m"/>
    <connection from=":Market_6" to="south-out" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Market_2" to="east-out" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Market_3" to="west-out" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Market_4" to="south-out" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Market_5" to="east-out" fromLane="0" toLane="0" dir="s" state="M"/>

</net>
