# Writes the picture to standard output. The rest has the checksum 8c3e1972765fb31c.
set encoding utf8
set terminal pngcairo size 980,360 background 'white' font 'sans,10'
set multiplot layout 1,2

set title "Moving: depth h − steady value" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "y" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set ytics 5
set xrange [*:*]; set yrange [*:*]
unset key; unset grid; set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set cbrange [-0.012:0.012]
set autoscale xfix
set autoscale yfix
unset colorbox; set view 55,25,1.1; set xyplane 0.1; set zrange [-0.009755800628438616:0.013848228540419782]; set pm3d depthorder lighting primary 0.3 specular 0
splot "./nxs07-figure-5.3.png-1.dat" matrix using (0.0625+$1*0.125):(0.0625+$2*0.125):(-0.009755800628438616+$3*2.3627656825684082e-05) with pm3d
set zrange [*:*]

set title "Still: depth h − steady value" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "y" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set ytics 5
set xrange [*:*]; set yrange [*:*]
unset key; unset grid; set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set cbrange [-0.012:0.012]
set autoscale xfix
set autoscale yfix
unset colorbox; set view 55,25,1.1; set xyplane 0.1; set zrange [-0.009756400414986599:0.013845220716684814]; set pm3d depthorder lighting primary 0.3 specular 0
splot "./nxs07-figure-5.3.png-2.dat" matrix using (0.0625+$1*0.125):(0.0625+$2*0.125):(-0.009756400414986599+$3*2.3625246378049464e-05) with pm3d
set zrange [*:*]
unset multiplot
