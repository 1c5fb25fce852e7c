# Writes the picture to standard output. The rest has the checksum 02986dbe700d3fc4.
set encoding utf8
set terminal pngcairo size 980,360 background 'white' font 'sans,10'
set multiplot layout 1,2

set title "Moving: depth h − steady value" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "y" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set ytics 5
set xrange [*:*]; set yrange [*:*]
unset key; unset grid; set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set cbrange [-0.008:0.008]
set autoscale xfix
set autoscale yfix
unset colorbox; set view 55,25,1.1; set xyplane 0.1; set zrange [-0.006022572674309723:0.009648540906069147]; set pm3d depthorder lighting primary 0.3 specular 0
splot "./nxs07-figure-5.4.png-1.dat" matrix using (0.0625+$1*0.125):(0.0625+$2*0.125):(-0.006022572674309723+$3*1.568680038075963e-05) with pm3d
set zrange [*:*]

set title "Still: depth h − steady value" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "y" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set ytics 5
set xrange [*:*]; set yrange [*:*]
unset key; unset grid; set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set cbrange [-0.008:0.008]
set autoscale xfix
set autoscale yfix
unset colorbox; set view 55,25,1.1; set xyplane 0.1; set zrange [-0.006715432521770204:0.009650776580214515]; set pm3d depthorder lighting primary 0.3 specular 0
splot "./nxs07-figure-5.4.png-2.dat" matrix using (0.0625+$1*0.125):(0.0625+$2*0.125):(-0.006715432521770204+$3*1.6382591693678398e-05) with pm3d
set zrange [*:*]
unset multiplot
