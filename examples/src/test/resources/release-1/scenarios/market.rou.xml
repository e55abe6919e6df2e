<?xml version="1.0" encoding="UTF-8"?>
<!-- Half an hour of morning traffic for market.net.xml. -->
<routes>
    <vType id="bus" vClass="bus"/>
    <flow id="eastbound" from="west-in" to="east-out" begin="25200" end="27000" probability="0.15" departSpeed="max"/>
    <flow id="westbound" from="east-in" to="west-out" begin="25200" end="27000" probability="0.15" departSpeed="max"/>
    <flow id="mill" from="south-in" to="west-out" begin="25200" end="27000" probability="0.05" departSpeed="max"/>
    <flow id="line7" type="bus" from="east-in" to="south-out" begin="25200" end="27000" period="300" departSpeed="max"/>
    <person id="shopper" depart="25300">
        <walk from="west-in" to="east-out"/>
    </person>
</routes>
