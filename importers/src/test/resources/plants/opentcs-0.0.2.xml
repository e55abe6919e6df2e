<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<!-- A ring that was only drawn: its points have no positions of their own. -->
<model version="0.0.2" name="Drawn">
  <point name="A" xPosition="0" yPosition="0" zPosition="0" vehicleOrientationAngle="NaN" type="HALT_POSITION"><outgoingPath name="A --- B"/></point>
  <point name="B" xPosition="0" yPosition="0" zPosition="0" vehicleOrientationAngle="NaN" type="REPORT_POSITION"/>
  <point name="C" xPosition="0" yPosition="0" zPosition="0" vehicleOrientationAngle="180.0" type="HALT_POSITION"/>
  <point name="P" xPosition="0" yPosition="0" zPosition="0" vehicleOrientationAngle="NaN" type="PARK_POSITION"/>
  <path name="A --- B" sourcePoint="A" destinationPoint="B" length="8000" routingCost="1" maxVelocity="1000" maxReverseVelocity="0" locked="false"/>
  <path name="B --- C" sourcePoint="B" destinationPoint="C" length="9000" routingCost="5" maxVelocity="1000" maxReverseVelocity="0" locked="false"/>
  <path name="C --- A" sourcePoint="C" destinationPoint="A" length="10000" routingCost="1" maxVelocity="1000" maxReverseVelocity="0" locked="false"/>
  <path name="A --- P" sourcePoint="A" destinationPoint="P" length="3000" routingCost="1" maxVelocity="500" maxReverseVelocity="250" locked="false"/>
  <vehicle name="Vehicle-01" length="1200" energyLevelCritical="30" energyLevelGood="90" maxVelocity="1000" maxReverseVelocity="1000" type="">
    <property name="tcs:preferredParkingPosition" value="P"/>
  </vehicle>
  <locationType name="Table">
    <allowedOperation name="OP1"/>
    <property name="tcs:defaultLocationTypeSymbol" value="LOAD_TRANSFER_GENERIC"/>
  </locationType>
  <location name="In" xPosition="0" yPosition="0" zPosition="0" type="Table"><link point="A"/></location>
  <location name="Out" xPosition="0" yPosition="0" zPosition="0" type="Table"><link point="C"/></location>
  <visualLayout name="View" scaleX="20.0" scaleY="10.0">
    <modelLayoutElement visualizedObjectName="A" layer="0"><property name="POSITION_X" value="1000"/><property name="POSITION_Y" value="1000"/></modelLayoutElement>
    <modelLayoutElement visualizedObjectName="B" layer="0"><property name="POSITION_X" value="9000"/><property name="POSITION_Y" value="1000"/></modelLayoutElement>
    <modelLayoutElement visualizedObjectName="C" layer="0"><property name="POSITION_X" value="9000"/><property name="POSITION_Y" value="7000"/></modelLayoutElement>
    <modelLayoutElement visualizedObjectName="P" layer="0"><property name="POSITION_X" value="1000"/><property name="POSITION_Y" value="-2000"/></modelLayoutElement>
    <modelLayoutElement visualizedObjectName="A --- B" layer="0"><property name="CONN_TYPE" value="DIRECT"/></modelLayoutElement>
    <modelLayoutElement visualizedObjectName="B --- C" layer="0"><property name="CONN_TYPE" value="BEZIER"/><property name="CONTROL_POINTS" value="650,-100;650,-700;"/></modelLayoutElement>
  </visualLayout>
</model>
