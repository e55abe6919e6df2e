<?xml version="1.0" encoding="UTF-8"?>
<net version="1.9">
  <edge id=":C_0" function="internal"><lane id=":C_0_0" index="0" speed="12" length="99" shape="-7,-1.6 7,-1.6"/></edge>
  <edge id=":C_1" function="internal"><lane id=":C_1_0" index="0" speed="8" shape="-7,-1.6,3 -3,-1,3"/></edge>
  <edge id=":C_2" function="internal"><lane id=":C_2_0" index="0" speed="7" shape="-3,-1 1,3 1.6,7"/></edge>
  <edge id=":C_3" function="internal"><lane id=":C_3_0" index="0" speed="12" shape="1.6,-7 1.6,7"/></edge>
  <edge id=":C_c0" function="crossing"><lane id=":C_c0_0" index="0" allow="pedestrian" speed="1" shape="-5,-4 -5,4"/></edge>
  <edge id="far" from="F" to="W"><lane id="far_0" index="0" speed="10" shape="-300,-1.6 -100,-1.6"/></edge>
  <edge id="WC" from="W" to="C" name="Rue de l'Église">
    <lane id="WC_0" index="0" allow="pedestrian" speed="2" shape="-100,-4 -7,-4"/>
    <lane id="WC_1" index="1" disallow="pedestrian" speed="12" shape="-100,-1.6 -50,-1.6 -50,-1.6 -7,-1.6"/>
  </edge>
  <edge id="SC" from="S" to="C"><lane id="SC_0" index="0" speed="12" shape="1.6,-12 1.6,-7"/></edge>
  <edge id="CE" from="C" to="E"><lane id="CE_0" index="0" speed="12" shape="7,-1.6 60,-1.6"/></edge>
  <edge id="CN" from="C" to="N"><lane id="CN_0" index="0" speed="12" shape="1.6,7 1.6,60"/></edge>
  <junction id="C" type="traffic_light" x="0" y="0"/>
  <connection from="far" to="WC" fromLane="0" toLane="1" dir="s"/>
  <connection from="WC" to="CE" fromLane="1" toLane="0" via=":C_0_0" tl="C" dir="s"/>
  <connection from="WC" to="CN" fromLane="1" toLane="0" via=":C_1_0" tl="C" dir="l"/>
  <connection from="SC" to="CN" fromLane="0" toLane="0" via=":C_3_0" tl="C" dir="s"/>
  <connection from=":C_0" to="CE" fromLane="0" toLane="0" dir="s"/>
  <connection from=":C_1" to="CN" fromLane="0" toLane="0" via=":C_2_0" dir="l"/>
  <connection from=":C_2" to="CN" fromLane="0" toLane="0" dir="l"/>
  <connection from=":C_3" to="CN" fromLane="0" toLane="0" dir="s"/>
</net>
